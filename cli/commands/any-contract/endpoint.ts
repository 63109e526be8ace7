// What `call` and `query` both take.
import type { Command } from "commander";
import { ABI_OPTION, ARGS_ARGUMENT, CONTRACT_OPTION, type ContractFlag } from "../../input/options.ts";

export interface EndpointFlags extends ContractFlag {
  readonly abi?: string;
}

export function onEndpoint(command: Command, endpointHelp: string): Command {
  return command
    .argument("<endpoint>", endpointHelp)
    .argument(...ARGS_ARGUMENT)
    .option(...CONTRACT_OPTION)
    .option(...ABI_OPTION);
}
