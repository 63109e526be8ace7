import { sleep } from "../../../interactors/chains.ts";
import { WalletError } from "./wallet.ts";

const PATIENCE_MINUTES = 5;
const ARRIVAL_MS = 1500;
const LOOK_MS = 100;

/** No provider promises to answer. An answer that comes after `stop`, or after our patience, is dropped. */
export async function answerOf<Answer>(
  ask: (signal: AbortSignal) => Promise<Answer>,
  stop?: AbortSignal,
): Promise<Answer> {
  const waiting = new AbortController();
  const giveUp = (reason: string): void => waiting.abort(new WalletError(reason));
  const stopped = (): void => giveUp("you stopped waiting for the wallet");
  const timer = setTimeout(
    () => giveUp(`the wallet did not answer within ${PATIENCE_MINUTES} minutes`),
    PATIENCE_MINUTES * 60_000,
  );
  stop?.addEventListener("abort", stopped);
  try {
    return await new Promise((resolve, reject) => {
      waiting.signal.addEventListener("abort", () => reject(waiting.signal.reason));
      ask(waiting.signal).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    stop?.removeEventListener("abort", stopped);
  }
}

/** An extension may enter the page a little after the page's own script. */
export async function extension<Found>(
  title: string,
  find: () => Found | undefined | Promise<Found | undefined>,
): Promise<Found> {
  for (let waited = 0; waited < ARRIVAL_MS; waited += LOOK_MS) {
    const found = await find();
    if (found) return found;
    await sleep(LOOK_MS);
  }
  throw new WalletError(`this browser has no ${title} extension: install it, then reload the page`);
}
