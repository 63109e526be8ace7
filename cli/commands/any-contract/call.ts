import { InputError } from "../../../interactors/values.ts";
import { type Define, examples, type Report } from "../../context.ts";
import { showEffects } from "../../output/effects.ts";
import { details } from "../../output/layout.ts";
import { onChain, type Session } from "../../session/index.ts";
import { findTarget } from "../../session/target.ts";
import { readArguments } from "./arguments.ts";
import { type EndpointFlags, onEndpoint } from "./endpoint.ts";
import { type PayFlag, payOption, readPayments } from "./payments.ts";
import { knownAbi } from "./target-abi.ts";

type Flags = EndpointFlags & PayFlag;

export const define: Define = (command, perform) => {
  onEndpoint(command, "an endpoint's name")
    .addOption(payOption())
    .addHelpText(
      "after",
      examples("call --contract adder add 7", 'call fund --pay "12.5 TEST" --wallet alice'),
    )
    .action((endpoint: string, args: string[], flags: Flags) =>
      perform(onChain((session) => call(session, endpoint, args, flags))),
    );
};

async function call(
  session: Session,
  endpoint: string,
  typed: readonly string[],
  flags: Flags,
): Promise<Report> {
  const { chain } = session;
  if (endpoint === "init" || endpoint === "upgrade") {
    throw new InputError(
      `${endpoint} cannot be called: use the ${endpoint === "init" ? "deploy" : "upgrade"} command`,
    );
  }
  const target = await findTarget(session, flags.contract);
  const abi = knownAbi(session, target, flags.abi);
  const entry = abi?.endpoint(endpoint);
  const args = await readArguments(session, entry, typed);
  const payments = await readPayments(session, entry, flags);
  session.decodeWith(abi);
  const receipt = await chain.send(await session.signer(), {
    kind: "call",
    to: target.address,
    endpoint,
    args,
    payments,
  });
  const effects = showEffects(receipt, chain.kind, { abi, endpoint, contract: target.address });
  return {
    text: [`${endpoint} succeeded.`, ...details(effects.rows)],
    json: effects.json,
  };
}
