const RETRIES = 5;
const FIRST_PAUSE = 250;

/**
 * Repeats an attempt while it is refused, for about 8 seconds, and gives its last outcome. The
 * pauses double, and are partly random so that all who opened one ping do not return together.
 */
export async function retryWhile<Outcome>(
  refused: (outcome: Outcome) => boolean | Promise<boolean>,
  attempt: () => Promise<Outcome>,
): Promise<Outcome> {
  let outcome = await attempt();
  for (let retry = 0; retry < RETRIES && (await refused(outcome)); retry++) {
    const pause = FIRST_PAUSE * 2 ** retry * (0.5 + Math.random());
    await new Promise((resolve) => setTimeout(resolve, pause));
    outcome = await attempt();
  }
  return outcome;
}
