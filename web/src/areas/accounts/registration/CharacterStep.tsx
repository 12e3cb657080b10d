import { Text } from "@mantine/core";
import { EveButton } from "@/areas/membership/eve/EveButton";

export function CharacterStep() {
  return (
    <>
      <Text>
        Start with your main character. It must be in the alliance, and gives you your name and tag.
        You can add alts later.
      </Text>
      <EveButton purpose="register" variant="filled" size="md" fullWidth>
        Log in with EVE Online
      </EveButton>
    </>
  );
}
