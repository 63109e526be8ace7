import { fail } from "../../errors.ts";
import { Arguments, type BuiltIn } from "../built-in.ts";
import { INVALID_ARGUMENTS } from "./assets.ts";

export const changeOwnerAddress: BuiltIn = ({ world }, call): undefined => {
  if (call.args.length !== 1) fail(INVALID_ARGUMENTS);
  const contract = world.account(call.to) ?? fail("account was not found");
  const owner = new Arguments(call.args).address(0) ?? fail("invalid address length");
  if (contract.owner !== call.from) fail("operation in account not permitted");
  world.setOwner(call.to, owner);
};
