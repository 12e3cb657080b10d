import { CharactersSection } from "@/areas/membership/characters/CharactersSection";
import { SuspensionNotice } from "@/areas/membership/characters/SuspensionNotice";
import { MailBlockNotice } from "@/areas/notices/MailBlockNotice";
import { PhoneSection } from "@/areas/notices/PhoneSection";
import { PingChoicesSection } from "@/areas/notices/PingChoicesSection";
import { CeoGrantNotice } from "@/areas/roles/CeoGrantNotice";
import { OwnRolesSection } from "@/areas/roles/OwnRolesSection";
import { useMe } from "@/session/me";
import { useHasModule } from "@/session/site";
import { Page } from "@/ui/Page";
import { Day } from "@/ui/Time";
import { DeleteSection } from "./DeleteSection";
import { EmailSection } from "./EmailSection";
import { ProfileSection } from "./ProfileSection";

export default function AccountPage() {
  const me = useMe();
  const hasAlliance = useHasModule("alliance");
  const lead = (
    <>
      {me.name} · {me.administrator && "Administrator · "}Registered <Day at={me.created_at} />
    </>
  );
  return (
    <Page title="Account Manager" lead={lead}>
      {me.suspension && <SuspensionNotice suspension={me.suspension} />}
      {!me.suspension && (
        <>
          <CeoGrantNotice />
          <MailBlockNotice />
        </>
      )}
      {hasAlliance && <CharactersSection />}
      {!me.suspension && (
        <>
          <OwnRolesSection />
          <PhoneSection />
          {hasAlliance && <PingChoicesSection />}
          <ProfileSection />
          <EmailSection />
        </>
      )}
      <DeleteSection />
    </Page>
  );
}
