import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { Schema } from "@/api/client";
import { DialogButton } from "@/ui/DialogButton";
import { Figures } from "@/ui/Figures";
import { Loaded } from "@/ui/Loaded";
import { formatCount } from "@/ui/numberFormats";
import { Section } from "@/ui/Section";
import { termsQuery } from "../queries";
import type { Service } from "../servicesApi";
import { CreditForm } from "./CreditForm";
import { formatMoney } from "./money";
import { PurchaseForm } from "./PurchaseForm";

interface Props {
  service: Service;
  statement: Schema<"Statement">;
}

export function BalanceSection({ service, statement }: Props) {
  const terms = useQuery(termsQuery);
  const { balance, currency } = statement;
  const buy = terms.data?.has_stripe && (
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
      <Loaded query={terms}>
        {({ price_per_call, has_stripe }) => (
          <>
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
          </>
        )}
      </Loaded>
    </Section>
  );
}
