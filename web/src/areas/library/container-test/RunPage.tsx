import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { Found } from "@/ui/Found";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { Time } from "@/ui/Time";
import { Verbatim } from "@/ui/Verbatim";
import { Checksum } from "../Checksum";
import { useTrail } from "../collections";
import { LIBRARY, testPath } from "../places";
import { runQuery } from "../queries";
import { VerdictNotice } from "./Verdict";

export default function RunPage() {
  const { collection, id } = useParams<{ collection: string; id: string }>();
  const trail = useTrail(collection);
  const query = useQuery(runQuery({ collection, id }));
  return (
    <Found query={query} noun="Run" home={LIBRARY}>
      {(run) => (
        <Page
          title={run.file_name}
          lead={
            <>
              Started by {run.started_by}, <Time at={run.started_at} />
            </>
          }
          trail={[...trail, { label: "Test", href: testPath(collection) }]}
        >
          <VerdictNotice status={run.status} />
          {run.status.state !== "running" && (
            <Section title="Log">
              {run.log ? (
                <Verbatim>{run.log}</Verbatim>
              ) : (
                <Text size="sm" c="dimmed">
                  The run left no output.
                </Text>
              )}
            </Section>
          )}
          <Checksum sha256={run.sha256} />
        </Page>
      )}
    </Found>
  );
}
