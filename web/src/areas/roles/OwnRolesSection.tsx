import { useQuery } from "@tanstack/react-query";
import { Loaded } from "@/ui/Loaded";
import { Row, Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { HeldRole } from "./HeldRole";
import { ownRolesQuery } from "./queries";

export function OwnRolesSection() {
  const roles = useQuery(ownRolesQuery);
  const lead = roles.data?.roles.length === 0 && "Member. A leader can give you more.";
  return (
    <Section title="Your roles" lead={lead}>
      <Loaded query={roles}>
        {({ roles }) =>
          roles.length > 0 && (
            <Rows label="Your roles">
              {roles.map((held) => (
                <Row key={held.role}>
                  <HeldRole held={held} />
                </Row>
              ))}
            </Rows>
          )
        }
      </Loaded>
    </Section>
  );
}
