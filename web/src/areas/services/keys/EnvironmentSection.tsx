import { Anchor, Button, DataList, Text } from "@mantine/core";
import { useState } from "react";
import { Link } from "wouter";
import { api, body, type Schema } from "@/api/client";
import { useRefresh } from "@/api/queryClient";
import { ActionButton } from "@/ui/ActionButton";
import { Copyable } from "@/ui/Copyable";
import { Fact } from "@/ui/Fact";
import { Notice } from "@/ui/Notice";
import { Rows } from "@/ui/Rows";
import { Section } from "@/ui/Section";
import { ENVIRONMENTS } from "../labels";
import { about, type Environment, type Service } from "../servicesApi";
import { KeyRow } from "./KeyRow";
import { SigningSecret } from "./SigningSecret";

const LEADS = {
  sandbox: "For the team and its testers. Calls are free, up to 60 a minute.",
  production: "For everyone, once staff have approved. Calls to the server API cost credit.",
};

interface Props {
  service: Service;
  environment: Environment;
}

export function EnvironmentSection({ service, environment }: Props) {
  const refresh = useRefresh("/api/services/{id}");
  const [made, setMade] = useState<Schema<"NewKey"> | null>(null);
  const keys = service.keys.filter((key) => key.environment === environment);
  const needsPurchase = environment === "production" && !service.has_purchased;

  async function make(replaces?: Schema<"KeyForm">["replaces"]) {
    const request = { ...about(service.id), body: { environment, replaces } };
    setMade(await body(api.POST("/api/services/{id}/keys", request)));
    await refresh();
  }

  return (
    <Section
      title={ENVIRONMENTS[environment]}
      lead={LEADS[environment]}
      aside={
        service.role && !needsPurchase && <ActionButton action={make}>Make a key</ActionButton>
      }
    >
      {made && (
        <Notice
          tone="warning"
          title="Copy the key now. It is never shown again."
          action={
            <Button variant="default" size="xs" onClick={() => setMade(null)}>
              I have copied it
            </Button>
          }
        >
          <Copyable what="the key" value={made.key} />
        </Notice>
      )}
      <DataList gap="xs">
        <Fact label="Client ID">
          <Copyable what="the client ID" value={service[`${environment}_client_id`]} />
        </Fact>
        {service.role && (
          <Fact label="Call signing">
            <SigningSecret service={service.id} environment={environment} />
          </Fact>
        )}
      </DataList>
      {keys.length > 0 ? (
        <Rows label={`${ENVIRONMENTS[environment]} keys`}>
          {keys.map((key) => (
            <KeyRow
              key={key.id}
              service={service}
              apiKey={key}
              rotate={(overlap_hours) => make({ key: key.id, overlap_hours })}
            />
          ))}
        </Rows>
      ) : (
        <Text size="sm" c="dimmed">
          No keys yet.{" "}
          {needsPurchase && (
            <>
              They need a{" "}
              <Anchor component={Link} href={`/services/${service.id}/billing`}>
                purchase of credit
              </Anchor>{" "}
              first.
            </>
          )}
        </Text>
      )}
    </Section>
  );
}
