import { Anchor, Text } from "@mantine/core";
import { useState } from "react";
import { Link } from "wouter";
import { navigate, useHistoryState, useLocationProperty } from "wouter/use-browser-location";
import type { Schema } from "@/api/client";
import { returningTo } from "@/session/returnPath";
import { useReturnPath } from "@/session/useReturnPath";
import { Page } from "@/ui/Page";
import { linkToken } from "../queries";
import { StepTrack } from "../StepTrack";
import { AddressStep, type SentMail } from "./AddressStep";
import { CodeStep } from "./CodeStep";
import { LinkStep } from "./LinkStep";
import { PasswordStep } from "./PasswordStep";

const STEPS = ["Address", "Code", "Password"];

export default function ResetPage() {
  const token = useLocationProperty(linkToken);
  const returnTo = useReturnPath();
  return (
    <Page title="Reset your password">
      <Steps key={token} token={token} />
      <Text size="sm" c="dimmed" ta="center">
        Remember it?{" "}
        <Anchor component={Link} href={returningTo("/login", returnTo)}>
          Log in
        </Anchor>
      </Text>
    </Page>
  );
}

/** The token of a mailed link takes the place of the first two steps. */
function Steps({ token }: { token: string }) {
  const typedAtLogin = useHistoryState<{ email?: string } | null>()?.email;
  const returnTo = useReturnPath();
  const [mail, setMail] = useState<SentMail>();
  const [reset, setReset] = useState<Schema<"OpenedReset">>();

  function startAgain() {
    const state = { email: reset?.email ?? mail?.email };
    navigate(returningTo("/reset", returnTo), { replace: true, state });
    setMail(undefined);
    setReset(undefined);
  }

  if (token) return <LinkStep token={token} onStartAgain={startAgain} />;
  return (
    <>
      <StepTrack steps={STEPS} current={reset ? "Password" : mail ? "Code" : "Address"} />
      {reset ? (
        <PasswordStep reset={reset} onStartAgain={startAgain} />
      ) : mail ? (
        <CodeStep mail={mail} onProved={setReset} onStartAgain={startAgain} />
      ) : (
        <AddressStep email={typedAtLogin ?? ""} onSent={setMail} />
      )}
    </>
  );
}
