import { MessageSquareText } from "lucide-react";
import type { PortalRoute } from "@/app/portalRoute";
import { smsQuery } from "./queries";

export const routes: PortalRoute[] = [
  {
    path: "/unsubscribe",
    audience: "anyone",
    page: () => import("./UnsubscribePage"),
    reads: () => [],
  },
  {
    path: "/admin/sms",
    audience: "administrator",
    nav: { label: "Text messages", icon: MessageSquareText, group: "Administration" },
    page: () => import("./sms/SmsPage"),
    reads: () => [smsQuery],
  },
];
