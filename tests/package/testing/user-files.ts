const ARTIFACTS = "node_modules/commonwheel/artifacts/multiversx";

const scenario = {
  steps: [
    {
      step: "setState",
      accounts: { "address:owner": { nonce: "0", balance: "0" } },
      newAddresses: [{ creatorAddress: "address:owner", creatorNonce: "0", newAddress: "sc:campaign" }],
    },
    {
      step: "scDeploy",
      tx: {
        from: "address:owner",
        contractCode: `mxsc:${ARTIFACTS}/crowdfunding.mxsc.json`,
        arguments: ["str:EGLD", "100", "1,000,000"],
        gasLimit: "50,000,000",
        gasPrice: "0",
      },
      expect: { status: "0", out: [] },
    },
    { step: "scQuery", tx: { to: "sc:campaign", function: "getTarget" }, expect: { out: ["100"] } },
  ],
};

/** The package's declarations are checked too, with neither Node's types nor anything else of this checkout. */
const compilerOptions = {
  strict: true,
  skipLibCheck: false,
  module: "nodenext",
  target: "es2023",
  types: [],
};

/** What somebody who has installed the package might write. */
export const USER_FILES = {
  "own.scen.json": JSON.stringify(scenario),
  "tsconfig.json": JSON.stringify({ compilerOptions, files: ["main.ts", "wrong.ts"] }),
  "campaign.ts": `
    import { Crowdfunding, connect, DAY, type SandboxChain } from "commonwheel";

    async function campaign(chain: SandboxChain): Promise<string> {
      const { owner, alice } = chain.accounts;
      const terms = { token: chain.testToken, target: 100n, deadline: (await chain.now()) + DAY };
      const contract = await Crowdfunding.deploy(chain, owner, terms);
      await contract.fund(alice, 150n);
      await chain.advance(DAY);
      const { outcome, amount } = await contract.claim(owner);
      return outcome + " " + amount;
    }

    export async function onBothChains(): Promise<string> {
      return [await campaign(await connect("sandbox")), await campaign(await connect("klever-sandbox"))].join(", ");
    }`,
  "main.ts": `
    import { Abi } from "commonwheel";
    import json from "commonwheel/artifacts/klever/rental.abi.json" with { type: "json" };
    import manifest from "commonwheel/package.json" with { type: "json" };
    import { runScenario } from "commonwheel/scenario";
    import { onBothChains } from "./campaign.js";

    const { status } = await runScenario("own.scen.json");
    console.log([await onBothChains(), status, new Abi(json).builtFor, manifest.name].join("; "));`,
  "wrong.ts": `
    import type { Crowdfunding, Signer } from "commonwheel";
    export const fund = (campaign: Crowdfunding, backer: Signer) => campaign.fund(backer, 150);`,
  "index.html": `
    <output></output>
    <script type="module">
      import * as everything from "commonwheel";
      import { onBothChains } from "./campaign.ts";
      globalThis.keptInTheBundle = everything;
      document.querySelector("output").textContent = await onBothChains().catch(String);
    </script>`,
};
