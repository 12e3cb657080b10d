import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { read } from "@/api/reads";
import { Copyable } from "@/ui/Copyable";
import { Loaded } from "@/ui/Loaded";
import { Row, Rows } from "@/ui/Rows";
import { Time } from "@/ui/Time";

export function Letters({ worker }: { worker: string }) {
  const sample = useQuery({
    ...read("/api/admin/dead-letters/{worker}", { path: { worker } }),
    gcTime: 0,
  });
  return (
    <Loaded query={sample}>
      {({ items }) =>
        items.length === 0 ? (
          <Text size="sm">There are none to show just now.</Text>
        ) : (
          <>
            <Text size="sm" c="dimmed">
              Up to ten are shown. To find the cause, search the worker's log for a message's id.
            </Text>
            <Rows label={`Messages of ${worker}`}>
              {items.map(({ id, sent_at, description, subject }) => (
                <Row key={id}>
                  <Text size="sm">
                    {subject && <b>{subject}: </b>}
                    {description ?? "A job, whose content is not shown."}
                  </Text>
                  {sent_at && (
                    <Text size="xs" c="dimmed">
                      <Time at={sent_at} withGameTime />
                    </Text>
                  )}
                  <Copyable what="the message's id" value={id} />
                </Row>
              ))}
            </Rows>
          </>
        )
      }
    </Loaded>
  );
}
