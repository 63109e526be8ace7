import type { Define } from "../../context.ts";
import { openShareSale } from "../../session/open-contract.ts";
import { contractGroup } from "../shared/contract-group.ts";
import { finalize, invest, quote, refund, transfer } from "./investor.ts";
import { cancel, setUri, start, sweep, withdraw } from "./owner.ts";
import { deploy, issue, setRewards } from "./setup.ts";
import { approve, reject } from "./trustee.ts";
import { list, show } from "./visitor.ts";
import { redeem, windUp } from "./wind-up.ts";

export const define: Define = contractGroup({
  examples: [
    "shares deploy --ticker CAR",
    'shares start --name "Blue van" --shares 10 --price 10 --token TEST --deadline 30d',
    "shares invest 1 --shares 6 --wallet alice",
    "shares show 1",
  ],
  roles: {
    "The owner": [deploy, issue, setRewards, start, setUri, cancel, withdraw, sweep, windUp],
    "The trustee": [approve, reject],
    "An investor": [quote, invest, refund, transfer, redeem],
    Anyone: [list, show, finalize],
  },
  open: openShareSale,
});
