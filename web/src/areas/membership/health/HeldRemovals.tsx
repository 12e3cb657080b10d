import { Anchor, Button, Group, Text } from "@mantine/core";
import { useState } from "react";
import { Link } from "wouter";
import { api, body } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { listQuery, startingWith, type Reply } from "@/api/reads";
import { ActionButton } from "@/ui/ActionButton";
import { ConfirmDialog } from "@/ui/ConfirmDialog";
import { Notice } from "@/ui/Notice";
import { PagedList } from "@/ui/PagedList";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { Section } from "@/ui/Section";
import { Time } from "@/ui/Time";

type Hold = NonNullable<Reply<"/api/admin/health">["hold"]>;

export function HeldRemovals({ hold }: { hold: Hold }) {
  const search = useSearchText();
  const decision = (
    <Group gap="xs" align="flex-start">
      <ActionButton
        action={() => api.POST("/api/admin/health/retry")}
        successText="Starts within a minute."
      >
        Check again
      </ActionButton>
      <ApproveButton through={hold.through} />
    </Group>
  );
  return (
    <Section title="Held removals">
      <Notice tone="warning" title="Unusually many grants failed at once" action={decision}>
        That can be a fault of the game, or a change to your EVE application. These members keep
        their access until you decide. A grant that works again leaves the list.
      </Notice>
      <SearchField label="Search held removals" placeholder="Character name" />
      <PagedList
        label="Held removals"
        query={heldQuery(hold, search)}
        empty={{ title: "No character matches", advice: "Try a part of the name." }}
      >
        {({ name, account, rejected_at }) => (
          <Row key={name}>
            <Anchor
              component={Link}
              href={`/admin/audit?account=${account}`}
              fw={600}
              underline="hover"
            >
              {name}
            </Anchor>
            <Text size="xs" c="dimmed">
              Rejected <Time at={rejected_at} withGameTime />
            </Text>
          </Row>
        )}
      </PagedList>
    </Section>
  );
}

function ApproveButton({ through }: { through: string }) {
  // The hold can grow while the dialog is open. Only what the administrator saw is approved.
  const [seenThrough, setSeenThrough] = useState<string | null>(null);
  const refresh = useRefresh("/api/admin/health");
  return (
    <>
      <Button color="red" onClick={() => setSeenThrough(through)}>
        Remove access
      </Button>
      <ConfirmDialog
        opened={seenThrough !== null}
        onClose={() => setSeenThrough(null)}
        question="Let all held removals go ahead?"
        consequence="Everyone whose main is held loses access, after any grace period, until they renew their grant. They are told by mail."
        confirmLabel="Remove access"
        action={() =>
          seenThrough && api.POST("/api/admin/health/approval", { body: { through: seenThrough } })
        }
        onSuccess={refresh}
      />
    </>
  );
}

/** The server pages this list but does not search it. */
function heldQuery(hold: Hold, search: string) {
  const list = listQuery(["/api/admin/health", "held", search], async (cursor) => {
    const health = await body(api.GET("/api/admin/health", { params: { query: { cursor } } }));
    const { items, next } = health.hold?.characters ?? { items: [], next: null };
    return {
      items: items.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase())),
      next,
    };
  });
  const polled = { ...list, refetchInterval: 5000 };
  return search ? polled : startingWith(hold.characters, polled);
}
