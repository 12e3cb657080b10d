import { Button, Stack, Text } from "@mantine/core";
import { readList } from "@/api/reads";
import { PagedList } from "@/ui/PagedList";
import { Row } from "@/ui/Rows";
import type { ItemKey } from "../places";
import { DownloadButton } from "./DownloadButton";
import { VersionFacts } from "./VersionFacts";

export function VersionList({ path, close }: { path: ItemKey; close: () => void }) {
  return (
    <Stack>
      <PagedList
        label="Versions"
        query={readList("/api/collections/{collection}/files/{id}/versions", { path })}
        empty={{ title: "No versions", advice: "The file has been deleted." }}
      >
        {(version) => (
          <Row key={version.number} aside={<DownloadButton file={path} number={version.number} />}>
            <Text fw={600}>Version {version.number}</Text>
            <VersionFacts version={version} />
          </Row>
        )}
      </PagedList>
      <Button variant="default" onClick={close}>
        Close
      </Button>
    </Stack>
  );
}
