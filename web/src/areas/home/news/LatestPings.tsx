import type { Schema } from "@/api/client";
import { ReceivedPingRow } from "@/areas/pings/ReceivedPingRow";
import { Digest } from "./Digest";

export function LatestPings({ pings }: { pings: Schema<"ReceivedPing">[] }) {
  return (
    <Digest
      title="Latest pings"
      all={{ label: "All pings", href: "/pings" }}
      items={pings}
      empty="You have had none lately."
    >
      {(ping) => <ReceivedPingRow key={ping.id} ping={ping} />}
    </Digest>
  );
}
