import { Button, Text } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { useLocationProperty } from "wouter/use-browser-location";
import { api, type Schema } from "@/api/client";
import { Loading } from "@/ui/Loading";
import { ErrorNotice, Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";
import { emailLinkQuery, linkToken } from "./queries";
import { welcome } from "./welcome";

/** Opening the link uses nothing up, because mail scanners open links too. */
export default function VerifyPage() {
  const token = useLocationProperty(linkToken);
  const { data: link, error } = useQuery(emailLinkQuery(token));
  return (
    <Page title="Confirm your address">
      {link ? (
        <Confirm key={token} token={token} link={link} />
      ) : error ? (
        <DeadLink error={error} />
      ) : (
        <Loading />
      )}
    </Page>
  );
}

function Confirm({ token, link }: { token: string; link: Schema<"EmailLink"> }) {
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: () => api.POST("/api/email-links/confirm", { body: { token } }),
    onSuccess() {
      if (link.purpose === "registration") welcome(link.email);
    },
  });

  if (isSuccess) {
    return (
      <>
        <Notice tone="success">Your address is now {link.email}.</Notice>
        <Button component={Link} href="/account" size="md">
          Go to your account
        </Button>
      </>
    );
  }
  return (
    <>
      <Text>
        This makes <b>{link.email}</b> the address of <b>{link.name}</b>. If that is not you, close
        this page.
      </Text>
      <ErrorNotice error={error} />
      <Button size="md" loading={isPending} onClick={() => mutate()}>
        Confirm this address
      </Button>
    </>
  );
}

function DeadLink({ error }: { error: Error }) {
  return (
    <>
      <ErrorNotice error={error} />
      <Text size="sm">
        Log in to go on, or to ask for a new mail. That works before you finish registering too.
      </Text>
      <Button component={Link} href="/login" size="md">
        Log in
      </Button>
    </>
  );
}
