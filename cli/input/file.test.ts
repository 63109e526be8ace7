import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { KINDS, KLEVER_ADDRESS, PASSWORD } from "../../interactors/wallets/testing/key-files.ts";
import { mutatedJson } from "../../tests/helpers/mutations.ts";
import { checkAsync, PROPERTY_TIMEOUT_MS } from "../../tests/helpers/property.ts";
import { ROOT, terminal } from "../testing/terminal.ts";

const artifact = (ending) => readFileSync(join(ROOT, `artifacts/multiversx/crowdfunding.${ending}`), "utf8");
const pretty = (json) => `${JSON.stringify(json, null, 2)}\n`;

const CAMPAIGN = { title: "Zoë's 🚐", token: "test", target: "1,000.50", deadline: "2 weeks" };
const SALE = { name: "Zoë's 🚐", shares: "1,000", price: 2.5, token: "test", deadline: "30d" };
const SCENARIO = {
  steps: [
    { step: "setState", accounts: { "address:a": { storage: { "1": "str:ë" } } } },
    { step: "checkState", accounts: { "address:a": { storage: { "1": "0xc3ab" } } } },
  ],
};

/** `FILE` in `command` is the file, and `shows` is part of what the command then prints as JSON. */
const FILES = [
  { kind: "scenario", text: pretty(SCENARIO), command: "scenario run FILE", shows: '"status":"passed"' },
  {
    kind: "ABI",
    text: artifact("abi.json"),
    command: "abi decode --abi FILE getTarget 0x0100",
    shows: '"256"',
  },
  {
    kind: "bundle",
    text: artifact("mxsc.json"),
    command: "deploy --code FILE EGLD 5 4102444800000",
    shows: '"erd1qqq',
  },
  {
    kind: "campaign",
    text: pretty(CAMPAIGN),
    before: "hub deploy",
    command: "hub create --file FILE",
    shows: /^(?=.*"Zoë's 🚐")(?=.*"1000500000")/,
  },
  {
    kind: "sale",
    text: pretty([SALE]),
    before: "shares deploy --ticker CAR",
    command: "shares start --file FILE",
    shows: /^(?=.*"Zoë's 🚐")(?=.*"1000")(?=.*"2500000")/,
  },
  ...KINDS.map(({ kind, text, index }) => ({
    kind,
    text,
    command: `wallet show FILE --chain klever --wallet-index ${index} --password-file password`,
    shows: KLEVER_ADDRESS,
  })),
  {
    kind: "password",
    text: `${PASSWORD}\n`,
    command: "wallet show keystore --chain klever --password-file FILE",
    shows: KLEVER_ADDRESS,
  },
];

const SAVINGS = {
  "a BOM": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "blank lines": (text) => `\n\n${text.replaceAll("\n", "\n\n")}`,
  "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

const PATH = "my files/a file.scen.json";

async function shellFor({ before, command }) {
  const shell = terminal();
  mkdirSync(join(shell.cwd, "my files"));
  writeFileSync(join(shell.cwd, "password"), PASSWORD);
  writeFileSync(
    join(shell.cwd, "keystore"),
    KINDS.find(({ kind }) => kind === "keystore of a mnemonic").text,
  );
  if (before) await shell.succeed(before);
  const words = command.split(" ").map((word) => (word === "FILE" ? PATH : word));
  async function shown() {
    const { status, stdout, stderr } = await shell.attempt(["--json", ...words]);
    expect(status, stderr).toBe(0);
    return JSON.stringify(JSON.parse(stdout));
  }
  return { ...shell, shown, words, file: join(shell.cwd, PATH) };
}

/** Makes `file` a pipe, which `writer` fills. */
function pipe(file, writer, ...words) {
  execFileSync("mkfifo", [file]);
  const child = spawn("sh", ["-c", `exec ${writer} "$@" > "$0"`, file, ...words], { stdio: "ignore" });
  onTestFinished(() => child.kill());
}

describe.each(FILES)("a $kind file", (given) => {
  test("gives the same result however it was saved", async () => {
    const { shown, file } = await shellFor(given);
    for (const [saving, save] of Object.entries(SAVINGS)) {
      writeFileSync(file, save(given.text));
      expect(await shown(), saving).toMatch(given.shows);
    }
  });

  test("of 2 GB is refused", async () => {
    const { attempt, words, file } = await shellFor(given);
    writeFileSync(file, "");
    truncateSync(file, 2 ** 31);
    const stderr = expect.stringMatching(/is larger than the limit of \d+ MB|cannot read --password-file/);
    expect(await attempt(words)).toMatchObject({ status: 2, stderr });
  });
});

test.each([
  ["campaign", '"1,000.50"', "1.0005E+03"],
  ["sale", '"1,000"', "1e3"],
  ["sale", "2.5", "25e-1"],
])("in a %s file, %s may be the JSON number %s", async (kind, plain, number) => {
  const given = FILES.find((each) => each.kind === kind);
  const { shown, attempt, words, file } = await shellFor(given);
  writeFileSync(file, given.text.replace(plain, number));
  expect(await shown()).toMatch(given.shows);
  for (const wrong of [`"${number}"`, "1e-9999999999", "1e9999999999"]) {
    writeFileSync(file, given.text.replace(plain, wrong));
    expect(await attempt(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(wrong) });
  }
});

test.each(FILES.filter(({ kind }) => ["bundle", "PEM", "password"].includes(kind)))(
  "a $kind may come through a pipe",
  async (given) => {
    const { shown, file, cwd } = await shellFor(given);
    writeFileSync(join(cwd, "source"), given.text);
    pipe(file, "cat", join(cwd, "source"));
    expect(await shown()).toMatch(given.shows);
  },
);

test.each([
  ["abi decode --abi FILE f", `${PATH} is larger than the limit of 16 MB`],
  ["scenario run FILE", "it is not a file"],
])("%s refuses a pipe that never ends", async (command, message) => {
  const { attempt, words, file } = await shellFor({ command });
  pipe(file, "yes");
  expect(await attempt(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test("bare code under any name is read as code", async () => {
  const { attempt, words, file } = await shellFor({ command: "deploy --code FILE" });
  writeFileSync(file, readFileSync(join(ROOT, "artifacts/multiversx/crowdfunding.wasm")));
  expect((await attempt(words)).stderr).toContain("deploy was refused: wrong number of arguments");
});

test.each(FILES.filter(({ before }) => before))(
  "a damaged $kind file is taken, or refused as bad input",
  { timeout: PROPERTY_TIMEOUT_MS },
  async (given) => {
    const { attempt, words, file } = await shellFor(given);
    const property = fc.asyncProperty(mutatedJson(JSON.parse(given.text)), async (json) => {
      writeFileSync(file, JSON.stringify(json));
      const { status, stderr } = await attempt(["--dry-run", ...words]);
      expect([0, 2], stderr).toContain(status);
    });
    await checkAsync(property, 25);
  },
);
