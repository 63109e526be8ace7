import { fromHex, fromName, fromUnsigned, toHex } from "../../bytes.ts";
import { isContractAddress } from "../../chains/addresses.ts";
import { INVALID_ARGUMENTS } from "../../chains/multiversx-transfers.ts";
import { revert } from "../../errors.ts";
import type { Call } from "../../vm/call.ts";
import type { Execution } from "../../vm/execution.ts";
import { isPendingDeploy } from "../../vm/pending-deploy.ts";
import type { BuiltIns } from "../built-in.ts";
import { readArguments } from "./checks.ts";

const NOT_PERMITTED = "operation in account not permitted";

/** The scenario runner's name services, `sc:dns#00` to `sc:dns#fe`, without that last byte. */
const NAME_SERVICE = `${"00".repeat(8)}0500${toHex(fromName("dns".padEnd(21, "_")))}`;

function log(execution: Execution, { to, func }: Call, ...topics: Uint8Array[]): void {
  execution.log({ address: to, identifier: func, topics, data: [] });
}

/** The one argument is the new name. Without it, the name is removed. */
function rename(execution: Execution, call: Call, argumentCount: 0 | 1): undefined {
  readArguments(call, 0);
  if (!call.from.startsWith(NAME_SERVICE) || call.from.endsWith("ff")) revert("not a dns address");
  const args = readArguments(call, argumentCount, argumentCount);
  const before = execution.world.account(call.to)?.username ?? "";
  execution.world.setUsername(call.to, argumentCount === 1 ? args.hex(0) : "");
  log(execution, call, fromHex(before));
}

export const accountBuiltIns: BuiltIns = {
  ChangeOwnerAddress(execution, call): undefined {
    const owner = readArguments(call, 1).address(0) ?? revert("invalid address length");
    if (execution.world.account(call.to)?.owner !== call.from || isPendingDeploy(execution, call.to))
      revert(`${NOT_PERMITTED} not the owner of the account`);
    execution.world.setOwner(call.to, owner);
    log(execution, call, fromHex(owner));
  },

  ClaimDeveloperRewards(execution, call): undefined {
    const { world } = execution;
    readArguments(call, 0);
    const contract = world.account(call.to);
    if (contract?.owner !== call.from || isPendingDeploy(execution, call.to)) revert(NOT_PERMITTED);
    const rewards = contract.developerRewards;
    world.setDeveloperRewards(call.to, 0n);
    world.setBalance(call.from, "EGLD", 0n, world.balance(call.from, "EGLD") + rewards);
    log(execution, call, fromUnsigned(rewards), fromHex(call.from));
  },

  SaveKeyValue({ world }, call): undefined {
    if (call.args.length % 2 !== 0) revert(INVALID_ARGUMENTS);
    const args = readArguments(call, 2);
    if (call.from !== call.to) revert(`${NOT_PERMITTED} not the owner of the account`);
    if (isContractAddress(call.from))
      revert(`${NOT_PERMITTED} key-value builtin function not allowed for smart contracts`);
    for (let index = 0; index < call.args.length; index += 2) {
      const key = args.text(index);
      if (key.startsWith("ELROND")) revert(`${NOT_PERMITTED} it is not allowed to save under key ${key}`);
      world.setStorage(call.to, args.bytes(index), args.bytes(index + 1));
    }
  },

  SetUserName: (execution, call): undefined => rename(execution, call, 1),
  DeleteUserName: (execution, call): undefined => rename(execution, call, 0),
};
