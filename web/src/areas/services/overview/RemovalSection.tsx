import { navigate } from "wouter/use-browser-location";
import { api } from "@/api/client";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Section } from "@/ui/Section";
import { SERVICES } from "../labels";
import { about, type Service } from "../servicesApi";

const TITLE = "Remove the Service";

export function RemovalSection({ service }: { service: Service }) {
  if (service.role && service.published) {
    return <Section title={TITLE} lead="It is in production, so only staff can remove it." />;
  }
  const remove = (
    <ConfirmButton
      variant="light"
      color="red"
      confirm={{
        question: `Remove ${service.name}?`,
        consequence:
          "Its keys stop working, its users are disconnected, and its credit is not paid back. This cannot be undone.",
        confirmLabel: "Remove for good",
        action: () => api.DELETE("/api/services/{id}", about(service.id)),
        onSuccess: () => navigate(SERVICES.href, { replace: true }),
      }}
    >
      Remove
    </ConfirmButton>
  );
  return <Section title={TITLE} lead="Its name and its public key become free." aside={remove} />;
}
