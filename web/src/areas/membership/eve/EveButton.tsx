import type { ButtonProps } from "@mantine/core";
import { ActionButton } from "@/ui/ActionButton";
import { leaveForEve, type Purpose } from "./roundTrip";

interface Props extends ButtonProps {
  purpose: Purpose;
  returnTo?: string;
  /** Also asks for what a CEO must grant. */
  ceo?: boolean;
}

export function EveButton({ purpose, returnTo = "/account", ceo = false, ...button }: Props) {
  return <ActionButton {...button} action={() => leaveForEve(purpose, returnTo, ceo)} />;
}
