import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Loading } from "@/ui/Loading";
import { ErrorNotice } from "@/ui/Notice";
import { resetLinkQuery } from "../queries";
import { PasswordStep } from "./PasswordStep";

/** Opening the link uses nothing up, because mail scanners open links too. */
export function LinkStep({ token, onStartAgain }: { token: string; onStartAgain: () => void }) {
  const { data: reset, error } = useQuery(resetLinkQuery(token));
  if (reset) return <PasswordStep reset={reset} onStartAgain={onStartAgain} />;
  if (!error) return <Loading />;
  return (
    <>
      <ErrorNotice error={error} />
      <Button size="md" onClick={onStartAgain}>
        Ask for a new mail
      </Button>
    </>
  );
}
