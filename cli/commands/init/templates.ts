// The source of a new project's test and deploy script.

import type { ChainKind } from "../../../interactors/values.ts";
import type { BuiltContract, Trial } from "./trial.ts";

export interface TriedContract extends BuiltContract {
  readonly trial: Trial;
}

export const SANDBOXES: Readonly<Record<ChainKind, string>> = {
  multiversx: "sandbox",
  klever: "klever-sandbox",
};

export const TSCONFIG: object = {
  compilerOptions: {
    strict: true,
    module: "nodenext",
    target: "es2023",
    types: [],
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
  },
  include: ["clients", "scripts", "tests"],
};

/** `isSample` adds the tests of the crowdfunding contract that an empty folder gets. */
export function testSource(contract: TriedContract, chain: ChainKind, isSample: boolean): string {
  const { name, trial } = contract;
  const load = `loadFixture(deploy${chain === "klever" ? `, "${SANDBOXES.klever}"` : ""})`;
  const expected = trial.query?.result ?? "";
  const variables = ["contract", ...["owner", "token"].filter((variable) => uses(expected, variable))];
  const check = trial.query
    ? `expect(await contract.read.${trial.query.name}()).toEqual(${expected});`
    : "expect(await contract.chain.contract(contract.address)).toBeDefined();";
  const first =
    trial.revert === undefined
      ? `test("it deploys", async () => {
  const { ${variables.join(", ")} } = await ${load};
  ${check}
});`
      : `// Give \`deploy\` arguments that the constructor accepts, and then replace this test.
test("the constructor rejects the sample arguments", async () => {
  await expect(${load}).toRevertWith(${JSON.stringify(trial.revert)});
});`;
  return `import { ${isSample ? "DAY, " : ""}type SandboxChain } from "commonwheel";
import { readCode } from "commonwheel/project";
import { loadFixture } from "commonwheel/vitest";
import { expect, test } from "vitest";
${importOf(contract)}

async function deploy(chain: SandboxChain) {
  const { owner } = chain.accounts;
  const token = chain.testToken;
  const code = ${codeOf(contract)};
  const contract = await ${name}.deploy(chain, owner, code, ${isSample ? "[token, 100n, (await chain.now()) + DAY]" : trial.args});
  return { chain, ...chain.accounts, token, contract };
}

${isSample ? sampleTests(load, chain) : first}
`;
}

function sampleTests(load: string, chain: ChainKind): string {
  const gas = chain === "multiversx" ? "\n  await expect(pledge).toUseGasAtMost(3_000_000n);" : "";
  return `test("a pledge is recorded", async () => {
  const { contract, alice, token } = await ${load};
  const pledge = await contract.write.fund(alice, [], { payments: [{ token, amount: 40n }] });
  await expect(pledge).toEmit(contract, "funded", { backer: alice.address, amount: 40n });${gas}
  expect(await contract.read.getDeposit([alice.address])).toBe(40n);
});

test("the owner can claim only after the deadline", async () => {
  const { chain, contract, owner, alice, token } = await ${load};
  await contract.write.fund(alice, [], { payments: [{ token, amount: 100n }] });
  await expect(contract.write.claim(owner)).toRevertWith("cannot claim before deadline");
  await chain.advance(DAY);
  await expect(() => contract.write.claim(owner)).toChangeBalance(chain, owner, token, 100n);
});`;
}

export function deploySource(contracts: readonly TriedContract[]): string {
  const steps = contracts.map(
    (contract) => `  {
    const code = ${codeOf(contract, "    ")};
    const contract = await ${contract.name}.deploy(chain, owner, code, ${contract.trial.args});
    const name = saveContract(${JSON.stringify(contract.file)}, contract, ${urlOf(contract.path)});
    console.log(\`Deployed \${name} on \${chain.network}, at \${contract.address}\`);
  }`,
  );
  const token = contracts.some(({ trial }) => uses(trial.args, "token"));
  return `// Deploys to the network that commonwheel.json or COMMONWHEEL_NETWORK names.
// The constructor's arguments are samples: replace them before you use a real network.

import { readCode, withProject } from "commonwheel/project";
${contracts.map(importOf).join("\n")}

await withProject(async ({ chain, ${token ? "sandbox, " : ""}signer, saveContract }) => {
  const owner = await signer();${token ? "\n  const token = sandbox?.testToken ?? chain.nativeToken.id;" : ""}
${steps.join("\n")}
});
`;
}

function uses(source: string, variable: string): boolean {
  return new RegExp(`\\b${variable}\\b(?!:)`).test(source);
}

function importOf({ name, file }: BuiltContract): string {
  return `import { ${name} } from ${JSON.stringify(`../clients/${file}.mts`)};`;
}

function urlOf(path: string): string {
  return `new URL(${JSON.stringify(`../${path.split("/").map(encodeURIComponent).join("/")}`)}, import.meta.url)`;
}

function codeOf({ path, viewPath }: BuiltContract, indent = "  "): string {
  const read = (file: string): string => `readCode(${urlOf(file)})`;
  if (viewPath === undefined) return read(path);
  return ["{", `  main: ${read(path)},`, `  view: ${read(viewPath)},`, "}"].join(`\n${indent}`);
}
