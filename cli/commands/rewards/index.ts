import type { Command } from "commander";
import { type Define, examples } from "../../context.ts";
import { NAME_OPTION, UPGRADEABLE_OPTION } from "../../input/options.ts";
import { CSV_OPTION, LIMIT_OPTION } from "../../output/lists.ts";
import { contractGroup, onAsset, onContract, type Run } from "../shared/contract-group.ts";
import { history } from "./history.ts";
import { claim, holdings, lock, unlock } from "./holder.ts";
import { openRewards } from "./open.ts";
import { deploy, open, sweep } from "./owner.ts";
import { deposit, list, show } from "./visitor.ts";

const OPEN_EXAMPLE = "rewards open 1 --token TEST --release-period 7d";
const LOCK_EXAMPLE = "rewards lock 1 --wallet alice";
const CLAIM_EXAMPLE = "rewards claim 1 --wallet alice";

export const define: Define = contractGroup({
  examples: ["rewards deploy", OPEN_EXAMPLE, LOCK_EXAMPLE, CLAIM_EXAMPLE],
  roles: {
    "The owner": defineOwner,
    "A shareholder": defineHolder,
    Anyone: defineVisitor,
  },
  open: openRewards,
});

function defineOwner(group: Command, run: Run): void {
  group
    .command("deploy")
    .description("deploy the contract, for the assets of one share-sale contract")
    .option("--share-sale <name>", "a saved name or an address (default: the newest deployed here)")
    .option(...NAME_OPTION)
    .option(...UPGRADEABLE_OPTION)
    .addHelpText("after", examples("rewards deploy"))
    .action((flags) => run((session) => deploy(session, flags)));
  onAsset(
    group,
    "open",
    "open the pool of an asset whose sale is withdrawn; its terms never change",
    OPEN_EXAMPLE,
  )
    .requiredOption("--token <id>", "what the revenue is in: EGLD, KLV or any fungible token")
    .requiredOption(
      "--release-period <duration>",
      "over how long a deposit is shared out, up to 365d; 0 is at once",
    )
    .action((asset, flags) => run((session) => open(session, asset, flags)));
  onAsset(
    group,
    "sweep",
    "take the carried revenue of a pool that lay idle for 30 days",
    "rewards sweep 1",
  ).action((asset, flags) => run((session) => sweep(session, asset, flags)));
}

function defineHolder(group: Command, run: Run): void {
  onAsset(group, "lock", "lock shares, so that they earn", LOCK_EXAMPLE)
    .argument("[shares]", "how many (default: all in the wallet)")
    .action((asset, shares, flags) => run((session) => lock(session, asset, shares, flags)));
  onAsset(
    group,
    "unlock",
    "take shares back; what they earned stays yours",
    "rewards unlock 1 2 --wallet alice",
  )
    .argument("[shares]", "how many (default: all that are locked)")
    .action((asset, shares, flags) => run((session) => unlock(session, asset, shares, flags)));
  onAsset(group, "claim", "take what your shares have earned", CLAIM_EXAMPLE).action((asset, flags) =>
    run((session) => claim(session, asset, flags)),
  );
  onContract(
    group,
    "holdings",
    "list your shares, and what they have earned",
    "rewards holdings --wallet alice",
  )
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((flags) => run((session) => holdings(session, flags)));
}

function defineVisitor(group: Command, run: Run): void {
  onAsset(group, "deposit", "add revenue to a pool, for good", "rewards deposit 1 5000")
    .argument("<amount>", "in whole tokens, such as 12.5")
    .action((asset, amount, flags) => run((session) => deposit(session, asset, amount, flags)));
  onContract(group, "list", "list pools, newest first", "rewards list")
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((flags) => run((session) => list(session, flags)));
  onAsset(group, "show", "show a pool; with --wallet, that wallet's part too", "rewards show 1").action(
    (asset, flags) => run((session) => show(session, asset, flags)),
  );
  onContract(
    group,
    "history",
    "list deposits, locks and claims, newest first; with --wallet, only that wallet's",
    "rewards history 1",
    "rewards history --wallet alice --csv",
  )
    .argument("[asset]", "its number (default: all)")
    .option(...LIMIT_OPTION)
    .option(...CSV_OPTION)
    .action((asset, flags) => run((session) => history(session, asset, flags)));
}
