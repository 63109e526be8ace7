import type { Define } from "../../context.ts";
import { openShareSale } from "../../session/open-contract.ts";
import { contractGroup } from "../shared/contract-group.ts";
import { finalize, invest, quote, refund, transfer } from "./investor.ts";
import { cancel, setUri, start, sweep, withdraw } from "./owner.ts";
import { deploy, issue } from "./setup.ts";
import { list, show } from "./visitor.ts";

export const define: Define = contractGroup({
  examples: [
    "shares deploy --ticker CAR",
    'shares start --name "Blue van" --shares 10 --price 10 --token TEST --deadline 30d',
    "shares invest 1 --shares 6 --wallet alice",
    "shares show 1",
  ],
  roles: {
    "The owner": [deploy, issue, start, setUri, cancel, withdraw, sweep],
    "An investor": [quote, invest, refund, transfer],
    Anyone: [list, show, finalize],
  },
  open: openShareSale,
});
