import { useMutation } from "@tanstack/react-query";
import type { Challenge } from "altcha-lib/types";
import { api, body } from "@/api/client";
import { solve } from "./solve";

export interface Captcha {
  /** Each payload works once, so every request needs its own. */
  solve: () => Promise<string>;
  solving: boolean;
}

export function useCaptcha(): Captcha {
  const { mutateAsync, isPending } = useMutation({ mutationFn: solveFreshChallenge });
  return { solve: () => mutateAsync(), solving: isPending };
}

async function solveFreshChallenge(): Promise<string> {
  return solve((await body(api.GET("/api/captcha"))) as Challenge);
}
