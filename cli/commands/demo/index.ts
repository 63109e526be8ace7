import { findFungibleToken, findNetwork } from "../../../interactors/chains.ts";
import { CHAIN_TITLES } from "../../../interactors/values.ts";
import { type Context, type Define, examples, type Report } from "../../context.ts";
import { tellCampaigns } from "./campaigns.ts";
import { tellCar } from "./car.ts";
import { Narrator } from "./narrator.ts";

export const define: Define = (command, perform) => {
  command.addHelpText("after", examples("demo", "demo --chain klever")).action(() => perform(demo));
};

async function demo({ options }: Context): Promise<Report> {
  const { kind } = findNetwork(options.network, options.chain);
  const { SandboxChain } = await import("../../../interactors/sandbox.ts");
  const chain = await SandboxChain.create(kind);
  const narrator = new Narrator(chain, await findFungibleToken(chain, chain.testToken));
  await tellCampaigns(narrator);
  await tellCar(narrator);
  const { id, decimals } = narrator.token;
  return {
    text: [
      `The compiled ${CHAIN_TITLES[kind]} contracts, run in a sandbox. ${id} is play money with ${decimals} decimals.`,
      ...narrator.lines(),
    ],
    json: { chain: kind, token: id, decimals, chapters: narrator.chapters },
  };
}
