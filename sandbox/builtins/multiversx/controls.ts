// The built-in functions that the ESDT system contract calls to set roles, freeze, wipe and pause.

import { fromHex, toName } from "../../bytes.ts";
import { isEsdtId } from "../../chains/multiversx-transfers.ts";
import { revert, UnsupportedError } from "../../errors.ts";
import type { Call } from "../../vm/call.ts";
import { plainToken } from "../../world/properties.ts";
import type { Arguments, BuiltIn, BuiltIns } from "../built-in.ts";
import { ESDT_SYSTEM_CONTRACT, readArguments, tokenLog } from "./checks.ts";

function readSystemCallArguments(call: Call, least: number, most?: number): Arguments {
  const args = readArguments(call, least, most);
  if (call.from !== ESDT_SYSTEM_CONTRACT) revert("destination is not system sc address");
  if (!isEsdtId(args.text(0)))
    throw new UnsupportedError(`${call.func} for a single nonce or a malformed token id`);
  return args;
}

function changeRoles(change: (held: readonly string[], named: string[]) => string[]): BuiltIn {
  return (execution, call): undefined => {
    const token = readSystemCallArguments(call, 2).text(0);
    const named = call.args.slice(1);
    const roles = change(execution.world.permissions(call.to, token).roles, named.map(toName));
    execution.world.setPermissions(call.to, token, { roles });
    execution.log(tokenLog(call.to, call.func, { token, nonce: 0n, amount: 0n }, named));
  };
}

/** A wipe removes the account's record of the token, and the freeze with it. */
const changeFreeze: BuiltIn = (execution, call): undefined => {
  const { world } = execution;
  const token = readSystemCallArguments(call, 1, 1).text(0);
  const amount = world.balance(call.to, token);
  if (call.func === "ESDTWipe") {
    if (!world.isFrozen(call.to, token))
      revert("cannot wipe because the account is not frozen for this esdt token");
    world.setBalance(call.to, token, 0n, 0n);
  }
  world.setFrozen(call.to, token, call.func === "ESDTFreeze");
  execution.log(tokenLog(call.from, call.func, { token, nonce: 0n, amount }, [fromHex(call.to)]));
};

const changePause: BuiltIn = ({ world }, call): undefined => {
  const id = readSystemCallArguments(call, 1, 1).text(0);
  if (!call.to.startsWith("ff".repeat(30))) revert("only system account is accepted");
  const token =
    world.token(id) ??
    plainToken({ id, name: id, kind: "fungible", decimals: 0, issuer: ESDT_SYSTEM_CONTRACT });
  world.registerToken({ ...token, paused: call.func === "ESDTPause" });
};

export const controlBuiltIns: BuiltIns = {
  ESDTSetRole: changeRoles((held, named) => [...held, ...named]),
  ESDTUnSetRole: changeRoles((held, named) => held.filter((role) => !named.includes(role))),
  ESDTFreeze: changeFreeze,
  ESDTUnFreeze: changeFreeze,
  ESDTWipe: changeFreeze,
  ESDTPause: changePause,
  ESDTUnPause: changePause,
};
