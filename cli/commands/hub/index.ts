import type { Define } from "../../context.ts";
import { openHub } from "../../session/open-contract.ts";
import { contractGroup } from "../shared/contract-group.ts";
import { pledge, pledges, refund, refundAll, withdraw } from "./backer.ts";
import { cancel, claim, close, create, edit, moveDeadline } from "./creator.ts";
import { giveUp, leave, post, submit, updates } from "./milestones.ts";
import { deploy, fees, payFees, settings } from "./owner.ts";
import { backers, creators, list, show } from "./visitor.ts";

export const define: Define = contractGroup({
  examples: [
    "hub deploy --service-fee 2.5% --claim-fee 0.01",
    'hub create --title "Village van" --token TEST --target 5000 --deadline 30d --wallet alice',
    "hub pledge village-van 1250 --wallet bob",
    "hub show village-van",
  ],
  roles: {
    "The platform's owner": [deploy, settings, fees, payFees],
    "A creator": [create, edit, moveDeadline, close, cancel, claim, submit, post, giveUp],
    "A backer": [pledge, withdraw, leave, refund, pledges],
    Anyone: [list, creators, show, updates, backers, refundAll],
  },
  open: openHub,
});
