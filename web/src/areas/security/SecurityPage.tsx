import { useQuery } from "@tanstack/react-query";
import { useMe } from "@/session/me";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { DataSection } from "./DataSection";
import { LoginsSection } from "./LoginsSection";
import { PasswordSection } from "./PasswordSection";
import { securityQuery } from "./queries";
import { QuestionsSection } from "./QuestionsSection";
import { TwoFactorSection } from "./twoFactor/TwoFactorSection";

export default function SecurityPage() {
  const { sso } = useMe();
  const security = useQuery(securityQuery);
  return (
    <Page
      title="Security"
      lead={sso && "You log in through your organisation, which keeps your password."}
      trail={[{ label: "Account Manager", href: "/account" }]}
    >
      <Loaded query={security}>
        {(security) => (
          <>
            {!sso && <PasswordSection />}
            <TwoFactorSection security={security} />
            {!sso && <QuestionsSection asked={security.questions} />}
            <LoginsSection logins={security.logins} />
            <DataSection />
          </>
        )}
      </Loaded>
    </Page>
  );
}
