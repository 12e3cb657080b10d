import { Group } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { useMe } from "@/session/me";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { UploadButton } from "../uploads/UploadDialog";
import { DetailsForm, NewVersionForm } from "./FileForms";
import { VersionList } from "./VersionList";

const SMALL = { variant: "subtle", size: "compact-sm" };

export function FileTools({ file }: { file: Schema<"LibraryFile"> }) {
  const { internal } = useMe();
  const refresh = useRefresh("/api/collections/{collection}/files");
  const path = { collection: file.collection, id: file.id };
  return (
    <Group gap={4} ml={-8}>
      {file.latest.number > 1 && (
        <DialogButton
          {...SMALL}
          title={`Versions of ${file.title}`}
          dialog={(close) => <VersionList path={path} close={close} />}
        >
          All versions
        </DialogButton>
      )}
      {internal && (
        <>
          <UploadButton
            {...SMALL}
            title={`New version of ${file.title}`}
            dialog={(close) => <NewVersionForm file={file} close={close} />}
          >
            New version
          </UploadButton>
          <DialogButton
            {...SMALL}
            title={`Edit ${file.title}`}
            dialog={(close) => <DetailsForm file={file} close={close} />}
          >
            Edit
          </DialogButton>
          <ConfirmButton
            {...SMALL}
            confirm={{
              question: `Delete ${file.title}?`,
              consequence: "Every version of it is deleted, for good.",
              confirmLabel: "Delete the file",
              action: () =>
                api.DELETE("/api/collections/{collection}/files/{id}", { params: { path } }),
              onSuccess: refresh,
            }}
          >
            Delete
          </ConfirmButton>
        </>
      )}
    </Group>
  );
}
