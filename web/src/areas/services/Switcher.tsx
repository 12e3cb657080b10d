import { NativeSelect } from "@mantine/core";
import { useEffect } from "react";
import { navigate } from "wouter/use-browser-location";
import type { Schema } from "@/api/client";
import { useCurrentService } from "./currentService";

/** Remembers the open Service, and leads to the same tab of the person's others. */
export function Switcher({
  service,
  tabPath,
}: {
  service: Schema<"ServiceDetails">;
  tabPath: string;
}) {
  const { id: current, own_services: services } = service;
  const [, remember] = useCurrentService();
  useEffect(() => remember(current), [remember, current]);

  if (services.length < 2) return null;
  return (
    <NativeSelect
      aria-label="Current Service"
      maw="16rem"
      data={services.map(({ id, name }) => ({ value: id, label: name }))}
      value={current}
      onChange={(event) => navigate(`/services/${event.currentTarget.value}${tabPath}`)}
    />
  );
}
