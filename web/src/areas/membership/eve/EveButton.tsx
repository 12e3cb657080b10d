import type { ButtonProps } from "@mantine/core";
import { ActionButton } from "@/ui/ActionButton";
import { leaveForEve, type Purpose } from "./roundTrip";

interface Props extends ButtonProps {
  purpose: Purpose;
  returnTo?: string;
}

export function EveButton({ purpose, returnTo = "/account", ...button }: Props) {
  return <ActionButton {...button} action={() => leaveForEve(purpose, returnTo)} />;
}
