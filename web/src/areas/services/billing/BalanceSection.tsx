import { Text } from "@mantine/core";
import type { Schema } from "@/api/client";
import { DialogButton } from "@/ui/DialogButton";
import { Figures } from "@/ui/Figures";
import { formatCount } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import type { Service } from "../servicesApi";
import { CreditForm } from "./CreditForm";
import { formatMoney } from "./money";
import { PurchaseForm } from "./PurchaseForm";

interface Props {
  service: Service;
  statement: Schema<"Statement">;
}

export function BalanceSection({ service, statement }: Props) {
  const { balance, currency, price_per_call, has_stripe } = statement;
  const buy = has_stripe && (
    <DialogButton
      variant="filled"
      title="Buy credit"
      dialog={(close) => (
        <PurchaseForm service={service.id} statement={statement} onClose={close} />
      )}
    >
      Buy credit
    </DialogButton>
  );
  const record = (
    <DialogButton
      title="Record credit"
      dialog={(close) => <CreditForm service={service.id} currency={currency} onClose={close} />}
    >
      Record credit
    </DialogButton>
  );
  return (
    <Section
      title="Credit"
      lead="Only production calls to the server API that succeed cost anything."
      aside={service.role ? buy : record}
    >
      <Figures
        figures={{
          Balance: formatMoney(balance, currency),
          "Price of a call": formatMoney(price_per_call, currency),
          "Calls left": formatCount(Math.max(0, Math.floor(balance / price_per_call))),
        }}
      />
      {service.role && !has_stripe && (
        <Text size="sm">This portal takes no cards. Ask staff for an invoice.</Text>
      )}
    </Section>
  );
}
