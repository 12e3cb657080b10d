import { Alert, Stack } from "@mantine/core";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { TONE_COLORS, type Tone } from "./tone";

const ICONS = {
  neutral: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface Props {
  tone: Tone;
  title?: string;
  /** What the reader can do about it. */
  action?: ReactNode;
  children: ReactNode;
}

export function Notice({ tone, title, action, children }: Props) {
  const Icon = ICONS[tone];
  const urgent = tone === "warning" || tone === "danger";
  return (
    <Alert
      color={TONE_COLORS[tone]}
      icon={<Icon size={20} />}
      title={title}
      role={urgent ? "alert" : "status"}
    >
      <Stack gap="sm" align="flex-start">
        <div>{children}</div>
        {action}
      </Stack>
    </Alert>
  );
}

export function ErrorNotice({ error }: { error: Error | null }) {
  return error && <Notice tone="danger">{error.message}</Notice>;
}
