import { type AddressLike, parseAddress } from "../../values/address.ts";
import { LATEST_TIME } from "../../values/time.ts";
import type { KnownContracts } from "../known-contracts.ts";
import type { Payer } from "../paying-interactor.ts";
import { crowdfundingTasks, hubTasks } from "./campaigns.ts";
import { rentalTasks } from "./rentals.ts";
import { rewardsTasks, saleTasks } from "./shares.ts";
import type { Finding, Task } from "./task.ts";

/**
 * Lists what an account can or must do on the given contracts. Tasks with a deadline come first, the earliest at the top.
 * @example
 * for (const { description, deadline } of await todo({ hubs: [hub] }, alice.address)) console.log(description, deadline);
 */
export async function todo(contracts: KnownContracts, who: AddressLike): Promise<Task[]> {
  const account = parseAddress(who);
  const { crowdfunding = [], hubs = [], shareSales = [], rewards = [], rentals = [] } = contracts;
  const sources = [
    ...crowdfunding.map((each) => [each, crowdfundingTasks(each, account)] as const),
    ...hubs.map((each) => [each, hubTasks(each, account)] as const),
    ...shareSales.map((each) => [each, saleTasks(each, rewards, account)] as const),
    ...rewards.map((each) => [each, rewardsTasks(each, shareSales, account)] as const),
    ...rentals.map((each) => [each, rentalTasks(each, account)] as const),
    ...[...hubs, ...shareSales, ...rewards, ...rentals].map(
      (each) => [each, bouncedTasks(each, account)] as const,
    ),
  ];
  const tasks: Task[] = [];
  for (const [{ address }, findings] of sources)
    for await (const finding of findings) tasks.push({ ...finding, contract: finding.contract ?? address });
  return tasks.sort((one, other) => Number((one.deadline ?? LATEST_TIME) - (other.deadline ?? LATEST_TIME)));
}

async function* bouncedTasks(contract: Payer, account: AddressLike): AsyncGenerator<Finding> {
  for (const { token, amount } of await contract.bounced(account))
    yield {
      action: "collect-bounced",
      subject: "",
      description: "Collect a payment that bounced.",
      amount,
      token,
    };
}
