import { checkTransferable, INVALID_ARGUMENTS } from "../../chains/multiversx-transfers.ts";
import { revert } from "../../errors.ts";
import type { BuiltIn, BuiltIns } from "../built-in.ts";
import { checkMayBurn, checkRole, readSelfCallArguments, tokenLog } from "./checks.ts";

function changeSupply(action: "mint" | "burn"): BuiltIn {
  return (execution, call): undefined => {
    const { world } = execution;
    const args = readSelfCallArguments(call, 2);
    const [token, amount] = [args.text(0), args.amount(1)];
    if (amount === 0n) revert("negative value");
    if (action === "mint") checkRole(world, call.from, token, "ESDTRoleLocalMint");
    else checkMayBurn(world, call.from, token, "ESDTRoleLocalBurn");
    if (args.bytes(1).length > 100)
      revert(`${INVALID_ARGUMENTS}: max length for esdt local ${action} value is 100`);
    checkTransferable(world, call.from, token);
    const balance = world.balance(call.from, token) + (action === "mint" ? amount : -amount);
    if (balance < 0n) revert("insufficient funds");

    world.setBalance(call.from, token, 0n, balance);
    execution.log(tokenLog(call.from, call.func, { token, nonce: 0n, amount }));
  };
}

export const fungibleBuiltIns: BuiltIns = {
  ESDTLocalMint: changeSupply("mint"),
  ESDTLocalBurn: changeSupply("burn"),
};
