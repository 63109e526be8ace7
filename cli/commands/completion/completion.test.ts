import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { terminal } from "../../testing/terminal.ts";

test.each([
  ["hu", "hub"],
  ["hub ple", "pledge pledges"],
  ["--network hub hub refund-", "refund-all"],
  ["hub pledge boat 5 --con", "--contract"],
  ["balance --network klever-s", "klever-sandbox"],
  ["completion z", "zsh"],
  ["hub pledge --wallet x", ""],
])("bash completes %j", async (line, expected) => {
  const script = await terminal().succeed("completion bash");
  const words = ["commonwheel", ...line.split(" ")];
  const input = `${script}\nCOMP_WORDS=(${words.join(" ")}); COMP_CWORD=${words.length - 1}; _commonwheel; echo "\${COMPREPLY[*]}"`;
  expect(spawnSync("bash", { input, encoding: "utf8" })).toMatchObject({
    stdout: `${expected}\n`,
    stderr: "",
  });
});

test("another shell is refused", async () => {
  expect(await terminal().attempt("completion csh")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("bash, zsh, fish"),
  });
});
