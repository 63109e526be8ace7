import { fail, UnsupportedError } from "../../errors.ts";
import { Arguments, type BuiltIn } from "../built-in.ts";
import { type Asset, findAsset, INVALID_ARGUMENTS } from "./assets.ts";
import {
  addRole,
  changeOwner,
  changeRoyaltiesReceiver,
  removeRole,
  setPaused,
  stopMint,
  updateLogo,
  updateMetadata,
  updateUris,
} from "./management.ts";
import { burn, mint, type TriggerRequest, wipe } from "./supply.ts";
import { withImpliedAsset } from "./unregistered.ts";

/** Indexed by trigger number. A trigger with no action is reported by name as unsupported. */
const TRIGGERS: readonly (readonly [string, ((request: TriggerRequest) => Uint8Array[] | undefined)?])[] = [
  ["Mint", mint],
  ["Burn", burn],
  ["Wipe", wipe],
  ["Pause", (request): undefined => setPaused(request, true)],
  ["Resume", (request): undefined => setPaused(request, false)],
  ["ChangeOwner", changeOwner],
  ["AddRole", addRole],
  ["RemoveRole", removeRole],
  ["UpdateMetadata", updateMetadata],
  ["StopNFTMint", stopMint],
  ["UpdateLogo", updateLogo],
  ["UpdateURIs", updateUris],
  ["ChangeRoyaltiesReceiver", changeRoyaltiesReceiver],
  ["UpdateStaking"],
  ["UpdateRoyalties"],
  ["UpdateKDAFeePool"],
  ["StopRoyaltiesChange"],
  ["StopNFTMetadataChange"],
  ["ChangeAdmin"],
];

/** These triggers also work on an unregistered token, because they do not need its registry record. */
const WITHOUT_RECORD = new Set(["Mint", "Burn", "UpdateMetadata"]);

export const assetTrigger: BuiltIn = (execution, { from, args: all }) => {
  const { world } = execution;
  if (all.length < 2) fail(INVALID_ARGUMENTS);
  const [head, args] = [new Arguments(all), new Arguments(all.slice(2))];
  const [name, action] = TRIGGERS[head.u32(0)] ?? fail(INVALID_ARGUMENTS);
  const id = head.text(1);
  if (action === undefined) throw new UnsupportedError(`Klever's asset trigger ${name}`);
  if (world.isNative(id) || id.includes("/"))
    throw new UnsupportedError(`Klever's asset trigger ${name} on ${id}`);

  const request = { world, from, args, hash: execution.hash };
  const run = (token: Asset): Uint8Array[] | undefined => action({ ...request, token });
  const token = findAsset(world, id);
  if (token) return run(token);
  return WITHOUT_RECORD.has(name)
    ? withImpliedAsset(request, id, name === "Mint", run)
    : fail("asset was not found");
};
