import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, terminal } from "../testing/terminal.ts";

const deploy = (target, deadline) => [
  "crowdfunding",
  "deploy",
  "--token",
  "TEST",
  "--target",
  target,
  "--deadline",
  deadline,
];
const PERSON = { stderrIsTTY: true };

test("a script keeps its reading of an ambiguous amount or time, and is warned", async () => {
  const { attempt, json } = terminal();
  const { now } = await json("sandbox reset");
  const { status, stdout, stderr } = await attempt([...deploy("10.000", "3m"), "--json"]);
  expect(status).toBe(0);
  expect(stderr).toContain("10.000 is read as 10, not as 10000");
  expect(stderr).toContain("3m is read as 3 minutes, not as 3 months");
  expect(JSON.parse(stdout)).toMatchObject({ target: "10000000", deadline: String(Number(now) + 180_000) });
});

test.each([
  ["a\n", "10000000"],
  ["B\n", "10000000000"],
  ["10000\n", "10000000000"],
])("a person who answers %j gets the target %s", async (answer, target) => {
  const { attempt, json } = terminal();
  expect((await attempt(deploy("10.000", "30d"), {}, answer, PERSON)).stderr).toContain(
    "a) 10\n  b) 10000\n",
  );
  expect((await json("crowdfunding status")).target).toBe(target);
});

test("a person can choose months, and one who does not answer changes nothing", async () => {
  const { attempt, succeed, files } = terminal();
  expect(await attempt(deploy("5", "3m"), {}, "\n", PERSON)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--deadline 3m could mean"),
  });
  expect(files()).toEqual([]);
  await attempt(deploy("5k", "3m"), {}, "b\n", PERSON);
  expect(await succeed("crowdfunding status")).toMatch(/5000 TEST.*\((89|9[0-2]) days/s);
});

test("amounts and lengths of time in a file are questioned too", async () => {
  const { attempt, succeed, cwd } = terminal();
  await succeed("hub deploy");
  const milestones = [{ title: "Built", share: "100%", within: "6m" }];
  writeFileSync(
    join(cwd, "boat.json"),
    JSON.stringify({ title: "Boat", token: "TEST", target: "25.000", deadline: "tomorrow", milestones }),
  );
  expect((await attempt("hub create --file boat.json")).stderr).toMatch(
    /25.000 is read as 25.*6m is read as 6 minutes, not as 180 days/s,
  );
});

test("a time without a zone is UTC, and is shown in the local zone too", async () => {
  const { attempt, json } = terminal();
  const { stdout } = await attempt(deploy("5", "2099-03-01 09:00"), { TZ: "America/New_York" });
  expect(stdout).toContain("is read as 2099-03-01 09:00 UTC, which is 2099-03-01 04:00 in America/New_York");
  expect((await json("crowdfunding status")).deadline).toBe(String(Date.parse("2099-03-01T09:00Z")));
  const zoned = await attempt(deploy("5", "2099-03-01 09:00 Europe/Berlin"), { TZ: "America/New_York" });
  expect(zoned.stdout).not.toContain("New_York");
  expect(zoned.stdout).toContain("2099-03-01 08:00:00 UTC");
});

test("an account's name works wherever an address does", async () => {
  const { attempt, json, succeed } = terminal();
  await succeed(deploy("5", "1d"));
  await json("crowdfunding fund 2 --wallet alice");
  const { address } = await json("wallet show --wallet alice");
  for (const name of ["alice", "Alice", address])
    expect(await json(`query getDeposit ${name}`)).toEqual(["2000000"]);
  expect((await attempt("query getDeposit alicia")).stderr).toContain('"alicia" is not known on sandbox');

  const abi = join(ROOT, "artifacts/multiversx/crowdfunding.abi.json");
  const named = await attempt(["abi", "encode", "--abi", abi, "List<Address>", '["alice"]']);
  expect(named.stderr).toBe("Used the address of alice on sandbox.\n");
  expect(await json(["abi", "decode", "--abi", abi, "List<Address>", named.stdout.trim()])).toEqual([
    address,
  ]);

  await succeed("rental deploy --token TEST --verifier Owner");
  await succeed("rental register Al --wallet alice");
  expect(await succeed("rental verify Alice")).toContain(address);
  const key = await json("wallet new key.pem");
  expect((await json("transfer key.pem 1")).to).toBe(key.address);
});

test("a car whose name is a number gets a warning, and is found until a car has that number", async () => {
  const { succeed, json } = terminal();
  await succeed("rental deploy --token TEST");
  expect(await succeed("rental add-car 2 --price 1 --per day --billing flat")).toContain("call this one 1");
  expect((await json("rental car 2")).id).toBe("1");
  await succeed("rental add-car Van --price 1 --per day --billing flat");
  expect((await json("rental car 2")).name).toBe("Van");
});

test("investing says whether it counted tokens, and takes a number of shares", async () => {
  const { attempt, succeed } = terminal();
  await succeed("shares deploy --ticker CAR");
  await succeed("shares start --name Van --shares 100 --price 2 --token TEST --deadline 3d");
  expect(await succeed("shares invest 1 6")).toMatch(/6 is an amount of TEST.*Bought 3 shares/s);
  for (const words of [["6", "shares"], ["6 shares"]])
    expect(await succeed(["shares", "invest", "1", ...words])).toMatch(
      /Bought 6 shares of asset 1 for 12 TEST/,
    );
  expect((await attempt("shares invest 1 1")).stderr).toContain('as in "6 shares"');
  expect((await attempt("shares invest 1 6 cars")).status).toBe(2);
});

test("a contract without an ABI takes and gives hex", async () => {
  const { attempt, json, cwd } = terminal();
  const code = readFileSync(join(ROOT, "artifacts/multiversx/crowdfunding.wasm"));
  // An empty custom section makes it code that the CLI does not recognize.
  writeFileSync(join(cwd, "raw.wasm"), Buffer.concat([code, Buffer.from([0, 2, 1, 120])]));
  expect((await attempt("deploy --code raw.wasm 0x45474c44 1000")).stderr).toContain(
    "argument 2 must be whole bytes of hex",
  );
  await json("deploy --code raw.wasm --upgradeable 0x45474c44 0x03e8 0x0fffffffffff");
  await json("call fund --pay 0.000000000000000002");
  expect(await json("query getTotalRaised")).toEqual(["0x02"]);
  expect((await json("events")).items).toMatchObject([{ decoded: false, event: "fund" }]);

  writeFileSync(join(cwd, "empty.wasm"), Buffer.from("0061736d01000000", "hex"));
  expect(await attempt("upgrade --contract contract --code empty.wasm")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("the new code has no upgrade function"),
  });
});
