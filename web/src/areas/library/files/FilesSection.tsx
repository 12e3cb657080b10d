import { Upload } from "lucide-react";
import { useMe } from "@/session/me";
import { PagedList } from "@/ui/PagedList";
import { Section } from "@/ui/Section";
import { filesQuery } from "../queries";
import { UploadButton } from "../uploads/UploadDialog";
import { NewFileForm } from "./FileForms";
import { FileRow } from "./FileRow";
import { FileTools } from "./FileTools";

export function FilesSection({ collection, search }: { collection: string; search: string }) {
  const { internal } = useMe();
  const none = {
    title: "No files yet",
    advice: internal ? "Upload the first one." : "Look again later.",
  };
  return (
    <Section
      title="Files"
      aside={
        internal && (
          <UploadButton
            size="xs"
            leftSection={<Upload size={14} />}
            title="Upload a file"
            dialog={(close) => <NewFileForm collection={collection} close={close} />}
          >
            Upload a file
          </UploadButton>
        )
      }
    >
      <PagedList
        label="Files"
        query={filesQuery(collection, search)}
        empty={search ? { title: "No file matches", advice: "Try other words." } : none}
      >
        {(file) => (
          <FileRow key={file.id} file={file}>
            <FileTools file={file} />
          </FileRow>
        )}
      </PagedList>
    </Section>
  );
}
