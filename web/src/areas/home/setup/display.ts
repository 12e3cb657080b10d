import { useLocalStorage } from "@mantine/hooks";

/** The browser remembers a finished list too, which spares the server its checks from then on. */
export type Display = "shown" | "hidden" | "finished";

const KEY_PREFIX = "setup:";

export function useSetupDisplay(account: string) {
  return useLocalStorage<Display>({
    key: KEY_PREFIX + account,
    defaultValue: "shown",
    getInitialValueInEffect: false,
  });
}

/** Whether anyone at this browser has. That is the best guess while the account is not known. */
export function hasPutSetupAway(): boolean {
  try {
    return Object.entries(localStorage).some(
      ([key, display]) => key.startsWith(KEY_PREFIX) && display !== JSON.stringify("shown"),
    );
  } catch {
    // A browser that blocks storage remembers nothing.
    return false;
  }
}
