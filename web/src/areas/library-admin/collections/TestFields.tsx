import { SimpleGrid, Textarea, TextInput } from "@mantine/core";
import { SITE } from "@/session/site";
import { Notice } from "@/ui/Notice";
import { WholeNumberInput } from "@/ui/WholeNumberInput";
import type { CollectionFormState } from "./useCollectionForm";

const VERBATIM = { required: true, spellCheck: false, autoCapitalize: "none" };

export function TestFields({ form, hasRunner }: { form: CollectionFormState; hasRunner: boolean }) {
  const isDemo = SITE.stage === "demo";
  return (
    <>
      {!hasRunner && (
        <Notice tone="warning" title="No runner is available">
          You can save a test, but nobody can run it.
          {isDemo && (
            <>
              {" "}
              The demo needs a Docker engine, and to be started with <code>--docker</code>.
            </>
          )}
        </Notice>
      )}
      <TextInput
        label="Docker image"
        description="A public image that has sh."
        placeholder="alpine:3"
        maxLength={255}
        {...VERBATIM}
        {...form.field("test.image")}
      />
      <Textarea
        label="Command"
        description="It finds the upload at /build, and passes by exiting with 0."
        maxLength={1000}
        {...VERBATIM}
        {...form.field("test.command")}
      />
      <SimpleGrid cols={2} spacing="xs">
        <WholeNumberInput
          label="Minutes for a run"
          description="At most 30."
          {...form.field("test.minutes")}
        />
        <WholeNumberInput
          label="Runs a day"
          description="At most 200, for all people together."
          {...form.field("test.runs_per_day")}
        />
      </SimpleGrid>
    </>
  );
}
