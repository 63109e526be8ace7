// The built-in functions that move tokens, and may go on to call the receiver.

import { toHex, toName, toUnsigned } from "../bytes.ts";
import type { Transfer } from "../chains/rules.ts";
import { UnsupportedError, VmFailure } from "../errors.ts";
import type { ChainKind, Payment } from "../types.ts";
import type { Call } from "./call.ts";

const NAMES: Record<ChainKind, readonly string[]> = {
  multiversx: ["ESDTTransfer", "ESDTNFTTransfer", "MultiESDTNFTTransfer"],
  klever: ["KleverTransfer"],
};

/** The transfer that a call asks for, or nothing if it names another function. */
export function parseTransfer(chain: ChainKind, call: Call): Omit<Transfer, "type"> | undefined {
  const { from, func, args } = call;
  if (!NAMES[chain].includes(func)) return undefined;
  if (call.payments.length > 0) {
    if (chain === "klever") throw new UnsupportedError("KleverTransfer with a call value");
    throw new VmFailure("userError", "built in function called with tx value is not allowed");
  }
  const { to, payments, used } = readArguments(chain, call);
  const [name, ...rest] = args.slice(used);
  const calls = name !== undefined && name.length > 0;
  return {
    from,
    to,
    payments,
    builtIn: { func, args },
    ...(calls && { call: { func: toName(name), args: rest } }),
  };
}

function readArguments(chain: ChainKind, call: Call): { to: string; payments: Payment[]; used: number } {
  const { func, args } = call;
  const malformed = (): never => {
    throw new UnsupportedError(`the refusal of ${func} with malformed arguments or a wrong receiver`);
  };
  const at = (index: number): Uint8Array => args[index] ?? malformed();
  const address = (index: number): string => (at(index).length === 32 ? toHex(at(index)) : malformed());
  const payment = (index: number): Payment => ({
    token: toName(at(index)),
    nonce: BigInt.asUintN(64, toUnsigned(at(index + 1))),
    amount: toUnsigned(at(index + 2)),
  });

  if (func === "ESDTTransfer") {
    return {
      to: call.to,
      payments: [{ token: toName(at(0)), nonce: 0n, amount: toUnsigned(at(1)) }],
      used: 2,
    };
  }
  // ESDTNFTTransfer and MultiESDTNFTTransfer are sent to the sender itself, with the receiver in an argument.
  if (chain === "multiversx" && call.to !== call.from) malformed();
  if (func === "ESDTNFTTransfer") {
    return payment(0).nonce === 0n ? malformed() : { to: address(3), payments: [payment(0)], used: 4 };
  }
  const count = Number(toUnsigned(at(1)));
  if (count === 0 || count > args.length) malformed();
  const payments = Array.from({ length: count }, (_, index) => payment(2 + index * 3));
  return { to: address(0), payments, used: 2 + count * 3 };
}
