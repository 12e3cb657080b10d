import { useQuery } from "@tanstack/react-query";
import { Loaded } from "@/ui/Loaded";
import { LowCreditNotice } from "../billing/LowCreditNotice";
import { statementQuery } from "../queries";
import { SentBackNotice } from "../review/SentBackNotice";
import type { Service } from "../servicesApi";
import { RemovalSection } from "./RemovalSection";
import { stepsOf } from "./steps";
import { StepsSection } from "./StepsSection";

export function OverviewTab({ service }: { service: Service }) {
  return (
    <>
      <SentBackNotice service={service.id} />
      <Loaded query={useQuery(statementQuery(service.id))}>
        {(statement) => (
          <>
            <LowCreditNotice statement={statement} />
            <StepsSection
              service={service.id}
              steps={stepsOf(service, statement.production.length > 0)}
            />
          </>
        )}
      </Loaded>
      <RemovalSection service={service} />
    </>
  );
}
