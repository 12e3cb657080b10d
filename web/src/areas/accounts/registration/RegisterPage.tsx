import { Anchor, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link } from "wouter";
import type { Schema } from "@/api/client";
import { hasModule } from "@/session/site";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { registrationQuery } from "../queries";
import { StepTrack } from "../StepTrack";
import { CharacterStep } from "./CharacterStep";
import { CodeStep } from "./CodeStep";
import { DetailsStep } from "./DetailsStep";

export default function RegisterPage() {
  const progress = useQuery(registrationQuery);
  return (
    <Page title="Register">
      <Loaded query={progress}>{(progress) => <Steps progress={progress} />}</Loaded>
      <Text size="sm" c="dimmed" ta="center">
        Have an account?{" "}
        <Anchor component={Link} href="/login">
          Log in
        </Anchor>
      </Text>
    </Page>
  );
}

function Steps({ progress }: { progress: Schema<"RegistrationProgress"> }) {
  const hasAlliance = hasModule("alliance");
  const [correcting, setCorrecting] = useState(false);
  const steps = hasAlliance ? ["Character", "Details", "Verify"] : ["Details", "Verify"];

  if (hasAlliance && !progress.name) {
    return (
      <>
        <StepTrack steps={steps} current="Character" />
        <CharacterStep />
      </>
    );
  }
  if (!progress.email || correcting) {
    return (
      <>
        <StepTrack steps={steps} current="Details" />
        <DetailsStep progress={progress} onClose={() => setCorrecting(false)} />
      </>
    );
  }
  return (
    <>
      <StepTrack steps={steps} current="Verify" />
      <CodeStep email={progress.email} onCorrect={() => setCorrecting(true)} />
    </>
  );
}
