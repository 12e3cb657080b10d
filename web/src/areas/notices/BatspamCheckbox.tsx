import { Checkbox, type CheckboxProps } from "@mantine/core";
import { SITE } from "@/session/site";
import { Day } from "@/ui/Time";

export function BatspamCheckbox({
  agreedAt,
  ...checkbox
}: CheckboxProps & { agreedAt?: string | null }) {
  const consent = (
    <>
      I agree that {SITE.name} sends fleet pings to my number, at any hour outside my quiet hours.
      My carrier may charge for them. I can stop them in the Account Manager, or by replying STOP.
      {agreedAt && (
        <b>
          {" "}
          Agreed on <Day at={agreedAt} />.
        </b>
      )}
    </>
  );
  return <Checkbox label="Text me pings (batspam)" description={consent} {...checkbox} />;
}
