import { useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import type { Schema } from "@/api/client";
import { Notice } from "@/ui/Notice";
import { serviceQuery, statementQuery } from "../queries";
import { hasNewPurchase } from "./purchases";

interface Props {
  service: string;
  statement: Schema<"Statement">;
}

/** For someone who is back from Stripe. */
export function PaymentNotice({ service, statement }: Props) {
  const queryClient = useQueryClient();
  const arrived = hasNewPurchase(statement);

  useEffect(() => {
    if (arrived) {
      // A first purchase unlocks production keys.
      queryClient.invalidateQueries(serviceQuery(service));
      return;
    }
    const timer = setInterval(() => queryClient.invalidateQueries(statementQuery(service)), 3000);
    return () => clearInterval(timer);
  }, [arrived, queryClient, service]);

  return arrived ? (
    <Notice tone="success">Thank you. Your credit has arrived.</Notice>
  ) : (
    <Notice tone="info" title="Waiting for Stripe to confirm the payment">
      A card takes seconds, and a bank transfer can take days. The credit comes also if you leave
      this page.
    </Notice>
  );
}
