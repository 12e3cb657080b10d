import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "wouter";
import { useMe } from "@/session/me";
import { Loaded } from "@/ui/Loaded";
import { Page } from "@/ui/Page";
import { ownServicesQuery } from "../queries";
import { AllServices } from "./AllServices";
import { OwnServices } from "./OwnServices";

/** Staff sit on no team, so they get every Service instead of their own. */
export default function ServicesPage() {
  const { staff } = useMe();
  const services = useQuery(ownServicesQuery);
  const actions = (
    <>
      <Button component={Link} href="/api-reference" variant="default">
        API reference
      </Button>
      {!staff && (
        <Button component={Link} href="/services/new">
          Create a Service
        </Button>
      )}
    </>
  );
  return (
    <Page
      title="Services"
      lead="A wiki, a shop or any other site that people join with their account here."
      actions={actions}
    >
      <Loaded query={services}>
        {(own) => (own.all ? <AllServices firstPage={own.all} /> : <OwnServices {...own} />)}
      </Loaded>
    </Page>
  );
}
