import { CampaignHub, connect, DAY, type NewCampaign } from "../../../index.ts";
import { loadBuild } from "../../definition.ts";
import { Deployment } from "../../deployment.ts";
import { definition } from "../../generated/campaign-hub.ts";

/** A hub with no campaign yet. `create` starts one of alice's, for 100 of the test token within a day. */
export async function hubOn(network: "sandbox" | "klever-sandbox", settings = {}) {
  const chain = await connect(network);
  const { owner, alice } = chain.accounts;
  const hub = await CampaignHub.deploy(chain, owner, settings);
  const [token, native, now] = [chain.testToken, chain.nativeToken.id, await chain.now()];
  const terms = { title: "A van", token, target: 100n, deadline: now + DAY };
  const create = (changes: Partial<NewCampaign> = {}, creator = alice) =>
    hub.create(creator, { ...terms, ...changes });
  const contract = await Deployment.attach(definition, chain, hub.location, "getCampaignCount");
  const build = await loadBuild(definition, chain.kind);
  return { chain, hub, contract, build, token, native, now, create, ...chain.accounts };
}
