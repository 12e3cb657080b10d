import { LogOut } from "lucide-react";
import { api } from "@/api/client";
import { ActionButton } from "@/ui/ActionButton";
import { goToLogin } from "./goToLogin";

export function LogoutButton() {
  return (
    <ActionButton
      fullWidth
      leftSection={<LogOut size={16} />}
      action={() => api.DELETE("/api/sessions/current")}
      onSuccess={() => goToLogin({ tone: "success", text: "You are logged out." })}
    >
      Log out
    </ActionButton>
  );
}
