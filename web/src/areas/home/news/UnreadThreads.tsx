import { Text } from "@mantine/core";
import { boardPath, unreadPath } from "@/areas/forums/places";
import { Row } from "@/ui/Rows";
import { RelativeTime } from "@/ui/Time";
import { TitleLink } from "@/ui/TitleLink";
import type { Home } from "../queries";
import { Digest } from "./Digest";

export function UnreadThreads({ boards }: { boards: NonNullable<Home["unread_boards"]> }) {
  return (
    <Digest
      title="Unread in the forum"
      all={{ label: "All boards", href: "/forum" }}
      items={boards}
      empty="Nothing new."
    >
      {({ id, name, latest }) =>
        latest.first_unread === null ? (
          <Row key={id}>
            <TitleLink href={boardPath(id)}>{`Earlier threads in ${name}`}</TitleLink>
          </Row>
        ) : (
          <Row key={id}>
            <TitleLink href={unreadPath(latest)}>{latest.title}</TitleLink>
            <Text size="sm" c="dimmed">
              {name} · {latest.last_author}, <RelativeTime at={latest.last_at} />
            </Text>
          </Row>
        )
      }
    </Digest>
  );
}
