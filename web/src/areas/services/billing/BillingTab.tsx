import { NativeSelect } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useSearch } from "wouter/use-browser-location";
import { Loaded } from "@/ui/Loaded";
import { Section } from "@/ui/Section";
import { useUrlParam } from "@/ui/useUrlParam";
import { statementQuery } from "../queries";
import type { Service } from "../servicesApi";
import { BalanceSection } from "./BalanceSection";
import { Ledger } from "./Ledger";
import { LowCreditNotice } from "./LowCreditNotice";
import { formatMonth, monthsBack } from "./months";
import { PaymentNotice } from "./PaymentNotice";
import { Usage } from "./Usage";

export function BillingTab({ service }: { service: Service }) {
  const paid = new URLSearchParams(useSearch()).has("paid");
  return (
    <Loaded query={useQuery(statementQuery(service.id))}>
      {(statement) => (
        <>
          {paid && <PaymentNotice service={service.id} statement={statement} />}
          <LowCreditNotice statement={statement} />
          <BalanceSection service={service} statement={statement} />
          <Month service={service} months={monthsBack(statement.month, service.created_at)} />
        </>
      )}
    </Loaded>
  );
}

function Month({ service, months }: { service: Service; months: string[] }) {
  const [chosen, choose] = useUrlParam("month");
  const earlier = months.slice(1).find((month) => month === chosen);
  const query = useQuery({
    ...statementQuery(service.id, earlier),
    placeholderData: keepPreviousData,
  });
  const select = (
    <NativeSelect
      aria-label="Month"
      data={months.map((month) => ({ value: month, label: formatMonth(month) }))}
      value={earlier ?? months[0]}
      onChange={(event) => choose(event.currentTarget.value)}
    />
  );
  return (
    <Loaded query={query}>
      {(statement) => (
        <>
          <Section title="Usage" lead="Calls to the server API. Days are in UTC." aside={select}>
            <Usage statement={statement} />
          </Section>
          <Ledger statement={statement} />
        </>
      )}
    </Loaded>
  );
}
