import { expect } from "vitest";
import { DAY } from "../../interactors/values/duration.ts";
import { terminalWithNames } from "./on-network.ts";
import { terminal } from "./terminal.ts";

/** One whole TEST. */
export const UNIT = 1_000000n;

const CAST = ["owner", "alice", "bob", "carol"];

/** What a flow needs to run through the CLI, in a sandbox. */
export function sandboxStage(network: string) {
  const shell = terminal("--network", network);
  return withHelpers({
    shell,
    kind: network === "sandbox" ? "multiversx" : "klever",
    async balanceOf(who) {
      const { tokens, items: accounts } = await shell.json("sandbox accounts");
      const { id } = tokens.find((token) => token.id.startsWith("TEST-"));
      return BigInt(accounts.find(({ name, address }) => who === name || who === address).balances[id]);
    },
    passDays: (days) => shell.succeed(`sandbox advance ${days}d`),
    now: async () => BigInt((await shell.json("sandbox accounts")).now),
  });
}

/** The same on a network that the test started. On the real node, bob and carol are in other shards than the rest. */
export async function networkStage(network, url = network.url) {
  const shell = await terminalWithNames(network, url);
  return withHelpers({
    shell,
    kind: network.kind,
    balanceOf: (who) => shell.balance(who, network.testToken),
    passDays: (days) => network.advance(BigInt(days) * DAY),
    now: () => shell.chain.now(),
  });
}

function withHelpers(stage) {
  const words = (command) => (Array.isArray(command) ? command : command.split(" "));
  const attempt = (wallet, command) => stage.shell.attempt(["--wallet", wallet, ...words(command)]);
  const balances = async () => {
    const held = [];
    for (const name of CAST) held.push(await stage.balanceOf(name));
    return held;
  };
  return {
    ...stage,
    attempt,
    /** Runs a command with `--json`, and checks its exit status. */
    async as(wallet, command, status = 0) {
      const result = await attempt(wallet, ["--json", ...words(command)]);
      expect(result.status, `${command}: ${result.stderr}${result.stdout}`).toBe(status);
      return JSON.parse(result.stdout);
    },
    /** Returns a function that gives each account's gain in TEST since now. */
    async watchGains() {
      const before = await balances();
      return async () =>
        Object.fromEntries((await balances()).map((after, index) => [CAST[index], after - before[index]]));
    },
  };
}
