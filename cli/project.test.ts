import { expect, test } from "vitest";
import { Crowdfunding } from "../interactors/index.ts";
import { withProject } from "./project.ts";
import { terminal } from "./testing/terminal.ts";

test("a program continues from the terminal, and what it did is kept even if it then throws", async () => {
  const { cwd, succeed, json } = terminal();
  await succeed("crowdfunding deploy --token EGLD --target 5 --deadline 1d");
  const script = withProject(
    async ({ chain, contract, signer }) => {
      const { address, view } = contract("crowdfunding");
      await (await Crowdfunding.at(chain, address, view)).fund(await signer("alice"), 7n);
      contract("missing");
    },
    { cwd, network: "sandbox" },
  );
  await expect(script).rejects.toThrow('"missing" is no contract');
  expect((await json("crowdfunding status")).raised).toBe("7");
});
