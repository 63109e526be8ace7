import { toJsonValue } from "../../../interactors/abi.ts";
import { InputError } from "../../../interactors/values.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { namedWallet } from "../../input/accounts.ts";
import { hex } from "../../output/effects.ts";
import { onChain, type Session } from "../../session/index.ts";
import { findTarget } from "../../session/target.ts";
import { readArguments } from "./arguments.ts";
import { type EndpointFlags, onEndpoint } from "./endpoint.ts";
import { knownAbi } from "./target-abi.ts";

export const define: Define = (command, perform) => {
  onEndpoint(
    command,
    "an endpoint's name; its results are printed as a JSON array. With --wallet, that is the caller",
  )
    .addHelpText(
      "after",
      examples("query --contract adder getSum", "query --contract crowdfunding getCampaign"),
    )
    .action((endpoint: string, args: string[], flags: EndpointFlags) =>
      perform(onChain((session) => query(session, endpoint, args, flags))),
    );
};

async function query(
  session: Session,
  endpoint: string,
  typed: readonly string[],
  flags: EndpointFlags,
): Promise<Report> {
  const { chain } = session;
  const target = await findTarget(session, flags.contract);
  const { view, release } = target;
  const viewAbi = release?.view.abi.endpointNames.includes(endpoint) ? release.view.abi : undefined;
  if (viewAbi && !view) {
    throw new InputError(`${endpoint} needs the view contract of ${target.address}, and none is known`);
  }
  const abi = viewAbi ?? knownAbi(session, target, flags.abi);
  const args = await readArguments(session, abi?.endpoint(endpoint), typed);
  const results = await chain.query(
    viewAbi && view ? view : target.address,
    endpoint,
    args,
    await namedWallet(session),
  );
  const json = abi?.decodeResults(endpoint, results, chain.kind).map(toJsonValue) ?? results.map(hex);
  return { text: [JSON.stringify(json)], json };
}
