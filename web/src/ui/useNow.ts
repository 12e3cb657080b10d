import { useEffect, useState } from "react";
import { serverNow } from "@/api/clock";

export function useNow(tickMilliseconds: number): number {
  const [now, setNow] = useState(serverNow);
  useEffect(() => {
    const timer = setInterval(() => setNow(serverNow()), tickMilliseconds);
    return () => clearInterval(timer);
  }, [tickMilliseconds]);
  return now;
}
