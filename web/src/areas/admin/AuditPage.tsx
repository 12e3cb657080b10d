import { Anchor, Button, Text } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { X } from "lucide-react";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import { Page } from "@/ui/Page";
import { PagedList } from "@/ui/PagedList";
import { Panel } from "@/ui/Panel";
import { Row } from "@/ui/Rows";
import { SearchField, useSearchText } from "@/ui/SearchField";
import { Time } from "@/ui/Time";
import { useUrlParam } from "@/ui/useUrlParam";
import { auditQuery } from "./queries";

export default function AuditPage() {
  const search = useSearchText();
  const [account, setAccount] = useUrlParam("account");
  return (
    <Page title="Audit log" lead="Every change, newest first.">
      <Panel>
        <SearchField label="Search the audit log" placeholder="A name, or what happened" />
        {account && <AccountFilter account={account} onClear={() => setAccount("")} />}
        <PagedList
          label="Audit entries"
          query={auditQuery({ account: account || undefined, search })}
          empty={{ title: "No entry matches", advice: "Try fewer words, or other ones." }}
        >
          {(entry) => <EntryRow key={entry.id} entry={entry} />}
        </PagedList>
      </Panel>
    </Page>
  );
}

/** The name comes from the log itself, which also knows deleted accounts. */
function AccountFilter({ account, onClear }: { account: string; onClear: () => void }) {
  const { data } = useInfiniteQuery(auditQuery({ account, search: "" }));
  const name = data?.items.find(({ subject }) => subject?.id === account)?.subject?.name;
  const label = `Only ${name ?? "one account"}`;
  return (
    <div>
      <Button
        variant="light"
        size="xs"
        maw="100%"
        rightSection={<X size={14} />}
        aria-label={`${label}. Show everyone`}
        onClick={onClear}
      >
        {label}
      </Button>
    </div>
  );
}

function EntryRow({ entry: { at, actor, subject, description } }: { entry: Schema<"AuditEntry"> }) {
  return (
    <Row>
      <Text size="sm">
        {subject && (
          <>
            <Anchor
              component={Link}
              href={`/admin/audit?account=${subject.id}`}
              fw={600}
              underline="hover"
            >
              {subject.name}
            </Anchor>
            {": "}
          </>
        )}
        {description}
      </Text>
      <Text size="xs" c="dimmed">
        <Time at={at} />
        {actor !== subject?.name && ` · by ${actor}`}
      </Text>
    </Row>
  );
}
