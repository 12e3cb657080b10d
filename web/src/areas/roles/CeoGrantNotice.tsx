import { Box } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { EveButton } from "@/areas/membership/eve/EveButton";
import { Notice } from "@/ui/Notice";
import { ownRolesQuery } from "./queries";

export function CeoGrantNotice() {
  const lacking = useQuery(ownRolesQuery).data?.filter(({ missing }) => missing.length > 0);
  const grant = (
    <EveButton purpose="link" ceo variant="filled">
      Grant what is missing
    </EveButton>
  );
  return lacking?.map(({ role, name, missing }) => (
    <Notice key={role} tone="warning" title="Your powers as CEO wait" action={grant}>
      For <b>{name}</b>, choose the CEO character at EVE Online and let us read:
      <Box component="ul" mt={4} mb={0} pl="lg">
        {missing.map((what) => (
          <li key={what}>{what}</li>
        ))}
      </Box>
    </Notice>
  ));
}
