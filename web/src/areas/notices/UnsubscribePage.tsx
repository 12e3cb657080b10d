import { Button, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Link } from "wouter";
import { useLocationProperty } from "wouter/use-browser-location";
import { api } from "@/api/client";
import { ErrorNotice, Notice } from "@/ui/Notice";
import { Page } from "@/ui/Page";

/** Opening the link changes nothing, because mail scanners open links too. */
export default function UnsubscribePage() {
  const token = useLocationProperty(() => location.hash.slice(1));
  return (
    <Page title="Unsubscribe">
      {token ? (
        <Confirm key={token} token={token} />
      ) : (
        <Notice tone="danger">This link is not whole. Open it again from the mail.</Notice>
      )}
    </Page>
  );
}

function Confirm({ token }: { token: string }) {
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: () => api.POST("/api/unsubscribe/{token}", { params: { path: { token } } }),
  });
  if (isSuccess) {
    return (
      <>
        <Notice tone="success">
          You are unsubscribed. You can undo this in the Account Manager.
        </Notice>
        <Button component={Link} href="/account" variant="default" size="md">
          Go to your account
        </Button>
      </>
    );
  }
  return (
    <>
      <Text>This stops all mail that is not about your account itself.</Text>
      <ErrorNotice error={error} />
      <Button size="md" loading={isPending} onClick={() => mutate()}>
        Unsubscribe
      </Button>
    </>
  );
}
