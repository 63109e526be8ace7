import type { Define } from "../../context.ts";
import { openRewards } from "../../session/open-contract.ts";
import { contractGroup } from "../shared/contract-group.ts";
import { history } from "./history.ts";
import { claim, holdings, lock, unlock } from "./holder.ts";
import { deploy, open, sweep } from "./owner.ts";
import { deposit, list, show } from "./visitor.ts";

export const define: Define = contractGroup({
  examples: [
    "rewards deploy",
    "rewards open 1 --token TEST --release-period 7d",
    "rewards lock 1 --wallet alice",
    "rewards claim 1 --wallet alice",
  ],
  roles: {
    "The owner": [deploy, open, sweep],
    "A shareholder": [lock, unlock, claim, holdings],
    Anyone: [deposit, list, show, history],
  },
  open: openRewards,
});
