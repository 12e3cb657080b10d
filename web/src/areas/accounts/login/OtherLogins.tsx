import { Divider, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { EveButton } from "@/areas/membership/eve/EveButton";
import { hasModule } from "@/session/site";
import { ActionButton } from "@/ui/ActionButton";
import { Loaded } from "@/ui/Loaded";
import { ssoChoicesQuery } from "../queries";
import { leaveForProvider } from "../sso/roundTrip";

/** The ways in that need no password of ours. */
export function OtherLogins({ returnTo }: { returnTo: string }) {
  const hasAlliance = hasModule("alliance");
  const providers = useQuery(ssoChoicesQuery);
  if (!hasAlliance && !providers.error && !providers.data?.items.length) return null;

  return (
    <>
      <Divider label="or" />
      <Stack gap="sm">
        {hasAlliance && (
          <EveButton purpose="login" returnTo={returnTo} size="md" fullWidth>
            Log in with EVE Online
          </EveButton>
        )}
        {!providers.isPending && (
          <Loaded query={providers}>
            {({ items }) =>
              items.map(({ id, name }) => (
                <ActionButton
                  key={id}
                  size="md"
                  fullWidth
                  action={() => leaveForProvider(id, returnTo)}
                >
                  {name}
                </ActionButton>
              ))
            }
          </Loaded>
        )}
      </Stack>
    </>
  );
}
