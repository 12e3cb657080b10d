import { api } from "@/api/client";
import { goToLogin } from "@/session/goToLogin";
import { useMe } from "@/session/me";
import { ConfirmButton } from "@/ui/ConfirmButton";
import { Section } from "@/ui/Section";

export function DeleteSection() {
  const { name, email } = useMe();
  const button = (
    <ConfirmButton
      c="var(--mantine-color-error)"
      confirm={{
        question: "Delete your account?",
        consequence: `The account of ${name} (${email}) and all its access end at once. This cannot be undone.`,
        confirmLabel: "Delete for good",
        action: () => api.DELETE("/api/me"),
        onSuccess: () => goToLogin({ tone: "success", text: "Your account is deleted." }),
      }}
    >
      Delete account
    </ConfirmButton>
  );
  return (
    <Section title="Delete your account" lead="Ends all your access, for good." aside={button} />
  );
}
