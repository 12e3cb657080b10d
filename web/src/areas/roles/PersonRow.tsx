import { Group } from "@mantine/core";
import { api, type Schema } from "@/api/client";
import { useMe } from "@/session/me";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { DialogButton } from "@/ui/DialogButton";
import { Initials } from "@/ui/Initials";
import { Row } from "@/ui/Rows";
import { GrantForm } from "./GrantForm";
import { HeldRole } from "./HeldRole";
import { PersonName } from "./PersonName";
import { useRefreshRights } from "./useRefreshRights";

type Person = Schema<"PersonToManage">;

/** `roles` are those that the reader may give and take. */
export function PersonRow({ person, roles }: { person: Person; roles: Schema<"RoleInfo">[] }) {
  const offered = roles.filter(
    ({ role }) =>
      person.grantable.includes(role) && !person.roles.some((held) => held.role === role),
  );
  const give = offered.length > 0 && (
    <DialogButton
      size="xs"
      title={`Give ${person.name} a role`}
      dialog={(close) => <GrantForm person={person} roles={offered} onClose={close} />}
    >
      Give a role
    </DialogButton>
  );
  return (
    <Row picture={<Initials name={person.name} />} aside={give}>
      <PersonName person={person} />
      {person.roles.map((held) => (
        <Group
          key={held.role}
          gap="xs"
          mt={6}
          pl="xs"
          wrap="nowrap"
          style={{ borderLeft: "2px solid var(--mantine-color-brand-5)" }}
        >
          <HeldRole held={held} />
          {roles.some(({ role }) => role === held.role) && (
            <RemoveButton person={person} held={held} />
          )}
        </Group>
      ))}
    </Row>
  );
}

function RemoveButton({ person, held }: { person: Person; held: Schema<"HeldRole"> }) {
  const own = useMe().id === person.id;
  const consequence = (
    <>
      {own ? "You lose" : `${person.name} loses`} <b>{held.name}</b> at once.
      {!held.granted_by &&
        " It comes from the game, so the checks restore it unless it is removed there too."}
    </>
  );
  return (
    <ConfirmButton
      variant="subtle"
      size="xs"
      flex="none"
      px="xs"
      aria-label={`Remove ${held.name}`}
      confirm={{
        question: "Remove this role?",
        consequence,
        confirmLabel: "Remove",
        action: () =>
          api.DELETE("/api/people/{account}/roles/{role}", {
            params: { path: { account: person.id, role: held.role } },
          }),
        onSuccess: useRefreshRights(),
      }}
    >
      Remove
    </ConfirmButton>
  );
}
