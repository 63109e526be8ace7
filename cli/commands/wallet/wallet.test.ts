import { execFileSync } from "node:child_process";
import { readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  addressOf,
  KINDS,
  KLEVER_ADDRESS,
  KLEVER_SEED,
  keyKeystore,
  PASSWORD,
  PHRASE,
  pem,
} from "../../../interactors/wallets/testing/key-files.ts";
import { terminal } from "../../testing/terminal.ts";

function folder(files = {}) {
  const shell = terminal();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(shell.cwd, name), content);
  return { ...shell, read: (name) => readFileSync(join(shell.cwd, name), "utf8") };
}

const refusal = (message) => ({ status: 2, stdout: "", stderr: expect.stringContaining(message) });

describe("wallet new", () => {
  test.each([
    ["--wallet keys/a.pem", "pem", "multiversx"],
    ["keys/a.txt --network klever-testnet", "mnemonic", "klever"],
    ["keys/a.json --chain klever", "keystore", "klever"],
    ["keys/a.json --format pem", "pem", "multiversx"],
  ])("%s makes a private %s that opens again", { timeout: 60_000 }, async (words, format, chain) => {
    const { attempt, cwd } = folder();
    const json = async (command) =>
      JSON.parse((await attempt(`--json wallet ${command}`, { COMMONWHEEL_PASSWORD: PASSWORD })).stdout);
    const { address, file, ...rest } = await json(`new ${words}`);
    expect(rest).toEqual({ chain, format, encrypted: format === "keystore", gitignore: "keys/.gitignore" });
    expect(await json(`show ${file} --chain ${chain}`)).toMatchObject({ address, format, verified: true });
    expect(statSync(join(cwd, file)).mode & 0o777).toBe(0o600);
  });

  test("prints the address and says that git ignores the file", async () => {
    const { succeed, json } = folder();
    const printed = await succeed("wallet new a.pem");
    expect(printed).toContain((await json("wallet show a.pem")).address);
    expect(printed).toContain(".gitignore now lists it");
  });

  test("makes git ignore exactly that file, whatever its name, and keeps the other lines", async () => {
    const { succeed, cwd, read } = folder({ ".gitignore": "/a.pem\r\n!*.pem", "b.pem": "", "xy.pem": "" });
    for (const name of ["a.pem", "*.pem", "[b].pem", "x?.pem", "#c", "!d", "e\\f ", "é.pem"]) {
      await succeed(["wallet", "new", name]);
    }
    const git = (...words) =>
      execFileSync("git", words, { cwd, encoding: "utf8", env: { PATH: process.env.PATH } });
    git("init", "--quiet");
    expect(git("status", "--porcelain")).toBe("?? .gitignore\n?? b.pem\n?? xy.pem\n");
    expect(read(".gitignore")).toMatch(/^\/a.pem\r\n!\*.pem\r\n\/a.pem\r\n/);
  });

  test.each([
    ["old.pem", "it exists, and is never overwritten"],
    ["link.pem", "it exists, and is never overwritten"],
    [".gitignore", "git could not ignore"],
    ["a\nb.pem", "give a name for the new file"],
    ["keys/", "it is a folder"],
    ["a.json", "needs a password: give --password-file, set COMMONWHEEL_PASSWORD"],
    ["a.json --password-file empty", "cannot be empty"],
    ["a.pem --password-file old.pem", "a new pem file has no password"],
    ["a.pem --wallet b.pem", "name one file"],
    ["a.pem --wallet-index 1", "starts at index 0"],
    ["a.pem --network devnet --chain klever", "is a MultiversX network"],
  ])("%j is refused, and changes nothing", async (words, message) => {
    const { attempt, cwd, files } = folder({ "old.pem": "old", empty: "\n" });
    symlinkSync("nowhere", join(cwd, "link.pem"));
    const before = files();
    expect(await attempt(`wallet new ${words}`, { COMMONWHEEL_PASSWORD: "" })).toEqual(refusal(message));
    expect(files()).toEqual(before);
  });

  test("writes no key where .gitignore is a link", async () => {
    const { attempt, cwd, files } = folder({ other: "kept" });
    symlinkSync("other", join(cwd, ".gitignore"));
    const before = files();
    expect(await attempt("wallet new a.pem")).toEqual(refusal("cannot write .gitignore"));
    expect(files()).toEqual(before);
  });
});

describe("wallet show", () => {
  test("gives the address, chain, format and number of keys", async () => {
    const { succeed, attempt } = folder({ keys: KINDS[1].text });
    expect(await succeed("wallet show --wallet keys --wallet-index 1")).toBe(
      `Address  ${KLEVER_ADDRESS}\nChain    Klever\nFormat   pem\nKeys     3; this is index 1\n`,
    );
    expect(await attempt("wallet show keys --wallet-index 3")).toEqual(refusal("keys holds 3 keys"));
    expect(await attempt("wallet show keys --wallet-index 1e0")).toEqual(refusal("a whole number"));
  });

  test("says so when the chain is not the file's, or is only the default", async () => {
    const { succeed, attempt } = folder({ key: KINDS[0].text, words: PHRASE });
    expect(await attempt("wallet show key --network devnet")).toEqual({
      status: 0,
      stdout: expect.stringContaining(addressOf(KLEVER_SEED, "multiversx")),
      stderr: expect.stringContaining("Warning: key was made for Klever."),
    });
    expect(await succeed("wallet show words")).toContain("For Klever, add --chain klever.");
  });

  test("needs no password for a stated address, and checks one that it is given", async () => {
    const { attempt } = folder({
      key: keyKeystore(KLEVER_SEED, KLEVER_ADDRESS),
      password: Buffer.from(`\uFEFF${PASSWORD}\r\n`, "utf16le"),
    });
    const show = (words, password) =>
      attempt(`--json wallet show ${words}`, { COMMONWHEEL_PASSWORD: password });
    expect(JSON.parse((await show("key", "")).stdout)).toMatchObject({
      address: KLEVER_ADDRESS,
      verified: false,
    });
    expect(await show("key", "wrong")).toEqual(refusal("the password does not open key"));
    expect(JSON.parse((await show("key --password-file password", "wrong")).stdout).verified).toBe(true);
  });
});

describe("a secret given as an argument is not repeated", () => {
  const key = pem(KLEVER_ADDRESS, KLEVER_SEED);

  test.each([
    ["a PEM key", key],
    ["a PEM key on one line", key.replaceAll("\n", " ")],
    ["a line of a PEM key", key.split("\n")[1]],
    ["a key in hex", KLEVER_SEED.toString("hex")],
    ["a key in base64", KLEVER_SEED.toString("base64")],
    ["a mnemonic", PHRASE],
    ["a mnemonic too long for a name", PHRASE.repeat(4)],
    ["a keystore", keyKeystore(KLEVER_SEED, KLEVER_ADDRESS)],
  ])("%s in place of the file", async (_, secret) => {
    const { attempt, files } = folder();
    for (const words of [
      ["show", secret],
      ["new", secret],
      ["show", "--wallet", secret],
      ["new", "--wallet", secret],
    ]) {
      const { status, stdout, stderr } = await attempt(["wallet", ...words]);
      expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
      expect(stderr).toMatch(/never (the|a) key|a key is never/);
      expect(stderr).not.toMatch(/\d|abandon|PRIVATE/);
    }
    expect(files()).toEqual([]);
  });

  test.each(["--password=hunter2", "--password hunter2", "-phunter2", "--password-file hunter2"])(
    "%s",
    async (words) => {
      const result = await folder().attempt(`wallet new a.json ${words}`);
      expect(result).toEqual(refusal("--password-file"));
      expect(result.stderr).not.toContain("hunter");
    },
  );
});
