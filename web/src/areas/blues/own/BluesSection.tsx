import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Plus } from "lucide-react";
import { EveButton } from "@/areas/membership/eve/EveButton";
import { Loaded } from "@/ui/Loaded";
import { Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { ownBluesQuery } from "../queries";
import { AltRow, BLUES_PATH } from "./AltRow";

export function BluesSection() {
  const blues = useQuery(ownBluesQuery);
  const add = (
    <EveButton
      purpose="link"
      extras={["full"]}
      returnTo={BLUES_PATH}
      leftSection={<Plus size={16} />}
    >
      Add an alt
    </EveButton>
  );
  return (
    <Section
      title="Blue alts"
      lead="Have an alt outside the alliance set blue. That takes its full grant, which only reads."
      aside={add}
    >
      <Loaded query={blues}>
        {({ items }) =>
          items.length > 0 ? (
            <Rows label="Blue alts">
              {items.map((alt) => (
                <AltRow key={alt.character_id} alt={alt} />
              ))}
            </Rows>
          ) : (
            <Text size="sm">You have no character outside the alliance.</Text>
          )
        }
      </Loaded>
    </Section>
  );
}
