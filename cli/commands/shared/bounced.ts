// On MultiversX a payment to another shard can bounce. The contract then owes it to its receiver.

import { BouncedError, type Payer } from "../../../interactors/contracts.ts";
import { type Address, formatAmount, type Payment } from "../../../interactors/values.ts";
import type { Context, Perform } from "../../context.ts";
import type { ContractFlag } from "../../input/options.ts";
import { withDecimals } from "../../output/lists.ts";
import { sendEach } from "../../session/batch.ts";
import type { Session } from "../../session/index.ts";
import { suggestToOther } from "../../session/sending/command-line.ts";
import { contractCommand, type Subcommand } from "./command.ts";

export type OpenPayer = (session: Session, flags: ContractFlag) => Promise<{ readonly contract: Payer }>;

export interface Bounced extends Required<Payment> {
  readonly decimals: number;
}

export async function readBounced(contract: Payer, receiver: Address): Promise<Bounced[]> {
  return await withDecimals(contract.chain, await contract.bounced(receiver));
}

/** `group` is the command group, such as `hub`. */
export function bouncedLines(
  context: Context,
  group: string,
  receiver: Address,
  payments: readonly Bounced[],
): string[] {
  return payments.map(
    (payment) =>
      `A payment of ${amountOf(payment)} to ${receiver} bounced. That wallet gets it with ${suggestToOther(context, `${group} collect`)}.`,
  );
}

/** Wraps `perform`, so that the error for a bounced payment says how to collect it. */
export function withCollectHint(group: string, perform: Perform): Perform {
  return (work) =>
    perform((context) =>
      work(context).catch((error: unknown) => {
        if (
          !(error instanceof Error && (error instanceof BouncedError || error.cause instanceof BouncedError))
        )
          throw error;
        error.message += `. That wallet gets it with ${suggestToOther(context, `${group} collect`)}`;
        throw error;
      }),
    );
}

export function collectCommand(group: string, open: OpenPayer): Subcommand {
  return contractCommand({
    name: "collect",
    summary: "collect payments that bounced because the wallet could not take them",
    examples: [`${group} collect --wallet bob`],
    async run(session, input) {
      const { contract } = await open(session, input);
      return await sendEach(session, {
        group,
        verb: "Collected",
        empty: `No bounced payment is waiting for ${await session.address()}.`,
        read: ({ address }) => readBounced(contract, address),
        describe: amountOf,
        send: (signer, { token, nonce }) => contract.collectBounced(signer, token, nonce),
      });
    },
  });
}

function amountOf({ token, nonce, amount, decimals }: Bounced): string {
  return `${formatAmount(amount, { id: token, decimals })}${nonce === 0n ? "" : `/${nonce}`}`;
}
