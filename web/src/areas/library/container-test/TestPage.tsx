import { DataList } from "@mantine/core";
import { useInfiniteQuery } from "@tanstack/react-query";
import { useParams } from "wouter";
import { Fact } from "@/ui/Fact";
import { Found } from "@/ui/Found";
import { Notice } from "@/ui/Notice";
import { countOf } from "@/ui/numberFormats";
import { Page } from "@/ui/Page";
import { Section } from "@/ui/Section";
import { Verbatim } from "@/ui/Verbatim";
import { useTrail } from "../collections";
import { LIBRARY } from "../places";
import { runsQuery } from "../queries";
import { UploadButton } from "../uploads/UploadDialog";
import { BuildForm } from "./BuildForm";
import { RunsSection } from "./RunsSection";

export default function TestPage() {
  const { collection } = useParams<{ collection: string }>();
  const trail = useTrail(collection);
  const query = useInfiniteQuery(runsQuery(collection));
  return (
    <Found query={query} noun="Test" home={LIBRARY}>
      {({ test, has_runner, items: runs }) => (
        <Page
          title="Test your build"
          trail={trail}
          actions={
            has_runner && (
              <UploadButton
                variant="filled"
                title="Upload a build"
                dialog={(close) => <BuildForm collection={collection} close={close} />}
              >
                Upload a build
              </UploadButton>
            )
          }
        >
          {!has_runner && (
            <Notice tone="warning" title="No runner is available">
              This installation has nothing that can run containers, so no build can be tested. An
              administrator can set one up.
            </Notice>
          )}
          <Section
            title="The test"
            lead="The command runs in a container that has your file at /build. Exit code 0 is a pass."
          >
            <DataList>
              <Fact label="Image">
                <Verbatim>{test.image}</Verbatim>
              </Fact>
              <Fact label="Command">
                <Verbatim>{test.command}</Verbatim>
              </Fact>
              <Fact label="Time limit">{countOf(test.minutes, "minute")}</Fact>
              <Fact label="Daily limit">
                {countOf(test.runs_per_day, "run")}, for everyone together
              </Fact>
            </DataList>
          </Section>
          {(has_runner || runs.length > 0) && <RunsSection collection={collection} />}
        </Page>
      )}
    </Found>
  );
}
