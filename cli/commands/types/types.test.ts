import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, terminal } from "../../testing/terminal.ts";
import { TSCONFIG } from "../init/templates.ts";

const AWKWARD = {
  name: "Event",
  docs: ["Closes a comment */ early {"],
  constructor: {
    inputs: [
      { name: "_", type: "u8" },
      { name: "default", type: "optional<Types>" },
    ],
  },
  endpoints: [
    {
      name: "pay-me",
      docs: ["Takes EGLD."],
      payableInTokens: ["EGLD"],
      inputs: [{ name: "to", type: "Address" }],
    },
    { name: "free" },
    {
      name: "tree",
      mutability: "readonly",
      outputs: [{ type: "Tree" }, { type: "tree" }, { type: "Undefined" }],
    },
  ],
  events: [
    { identifier: 'say "hi"', inputs: [{ name: "event", type: "u8" }] },
    { identifier: 'say "hi"', inputs: [{ name: "other", type: "bool" }] },
  ],
  types: {
    Types: { type: "struct" },
    Tree: { type: "struct", fields: [{ name: "sub trees", type: "List<Tree>", docs: ["Its branches."] }] },
    tree: {
      type: "enum",
      variants: [{ name: "1st", fields: [{ name: "0", type: "tree" }] }, { name: "Leaf" }],
    },
  },
};

/** Each line that ends in `// wrong` must be a type error, and no other. */
const PROGRAM = `
import { connect } from "commonwheel";
import { EventContract } from "./awkward.mts";
import { CarRental } from "./rental.mts";

const chain = await connect("sandbox");
const { alice } = chain.accounts;
const code = new Uint8Array();
const contract = await EventContract.deploy(chain, alice, code, [1n]);
const { events } = await contract.write["pay-me"](alice, [alice.address], { payments: [{ token: "EGLD", amount: 1n }] });
export const said: bigint | undefined = events[0]?.eventData;
export const [{ "sub trees": branches }] = await contract.read.tree();
await contract.write.free(alice);
await EventContract.deploy(chain, alice, code, [1]); // wrong
await contract.write["pay-me"](alice); // wrong
await contract.write["pay-me"](alice, ["alice"]); // wrong
await contract.write["pay-me"](alice, [alice.address], { payments: [{ token: "USD", amount: 1n }] }); // wrong
await contract.write.free(alice, [], { payments: [] }); // wrong
await contract.read.free(); // wrong
const rental = await CarRental.at(chain, alice.address);
export const name: Uint8Array = (await rental.read.getCar([1n])).car.profile.name;
await CarRental.deploy(chain, alice, code, [chain.testToken, alice.address]); // wrong
`;

function withAbi(abi = AWKWARD) {
  const shell = terminal();
  writeFileSync(join(shell.cwd, "a.abi.json"), JSON.stringify(abi));
  return { ...shell, read: (file) => readFileSync(join(shell.cwd, file), "utf8") };
}

test("a client passes strict tsc whatever its ABI names things, and a wrong use does not", async () => {
  const { cwd, succeed, read } = withAbi();
  await succeed("types --abi a.abi.json --out tests/awkward.mts");
  await succeed([
    "types",
    "--abi",
    join(ROOT, "artifacts/klever/rental.abi.json"),
    "--out",
    "tests/rental.mts",
  ]);
  expect(read("tests/awkward.mts")).toMatch(/Its branches.*Takes EGLD/s);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/commonwheel"));
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify(TSCONFIG));
  writeFileSync(join(cwd, "tests/use.mts"), PROGRAM);
  const { stdout } = spawnSync(join(ROOT, "node_modules/.bin/tsc"), { cwd, encoding: "utf8" });
  const wrong = PROGRAM.split("\n").flatMap((line, index) =>
    line.endsWith("// wrong") ? [`tests/use.mts(${index + 1}`] : [],
  );
  expect(stdout.match(/^\S+\(\d+/gm), stdout).toEqual(wrong);
});

test("--check fails until the client is written, and again when the ABI changes", async () => {
  const { cwd, attempt, succeed, read } = withAbi();
  const command = "types --abi a.abi.json --out a.ts";
  expect(await attempt(`${command} --check`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("does not exist"),
  });
  await succeed(command);
  writeFileSync(join(cwd, "a.ts"), read("a.ts").replaceAll("\n", "\r\n"));
  await succeed(`${command} --check`);
  writeFileSync(join(cwd, "a.abi.json"), JSON.stringify({ ...AWKWARD, events: [] }));
  expect((await attempt(`${command} --check`)).status).toBe(1);
  await succeed(command);
  expect(read("a.ts")).toContain("export type Event = never;");
});

test("a file of the user's is replaced only with --force", async () => {
  const { cwd, attempt, succeed, read } = withAbi();
  writeFileSync(join(cwd, "a.ts"), "mine");
  expect([(await attempt("types --abi a.abi.json --out a.ts")).status, read("a.ts")]).toEqual([2, "mine"]);
  await succeed("types --abi a.abi.json --out a.ts --force");
  expect(read("a.ts")).toContain("defineContract");
});

test("an ABI that is no external view is refused as one", async () => {
  const { stderr } = await withAbi().attempt("types --abi a.abi.json --view-abi a.abi.json --out a.ts");
  expect(stderr).toContain("a.abi.json is not an external view");
});
