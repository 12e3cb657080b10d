import { Button } from "@mantine/core";
import { useEffect, useRef, useState } from "react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { goToLoginIfRefused } from "@/session/goToLogin";
import { Loading } from "@/ui/Loading";
import { ErrorNotice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { useUrlParam } from "@/ui/useUrlParam";
import { EveButton } from "./EveButton";
import { destinationOf, leftAsCeo, purposeOf, redeem } from "./roundTrip";

const REFUSED = {
  register: { title: "Could not register", back: "/register" },
  login: { title: "Could not log in", back: "/login" },
  link: { title: "Could not add the character", back: "/account" },
};

export default function EveCallbackPage() {
  const [code, setCode] = useUrlParam("code");
  const [state] = useUrlParam("state");
  const [error, setError] = useState<Error | null>(null);
  const purpose = purposeOf(state);
  const destination = destinationOf(purpose);

  // A code works once, so neither a second render nor a reload may send it again.
  const sent = useRef(false);
  useEffect(() => {
    if (sent.current) return;
    sent.current = true;
    setCode("");
    redeem({ code, state }).then(
      () => navigate(destination, { replace: true }),
      (refusal: Error) => {
        setError(refusal);
        goToLoginIfRefused(refusal, destination);
      },
    );
  }, [code, setCode, state, destination]);

  if (!error) {
    return (
      <Page title="Checking your character">
        <Loading />
      </Page>
    );
  }
  return (
    <Page title={REFUSED[purpose].title}>
      <ErrorNotice error={error} />
      <EveButton
        purpose={purpose}
        returnTo={destination}
        ceo={leftAsCeo()}
        variant="filled"
        size="md"
        fullWidth
      >
        Try again
      </EveButton>
      <Button component={Link} href={REFUSED[purpose].back} variant="default" size="md">
        Go back
      </Button>
    </Page>
  );
}
