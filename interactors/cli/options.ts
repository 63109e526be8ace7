// Options that several commands share, in the form that `option` takes.

export const CONTRACT_OPTION = [
  "--contract <name>",
  "a saved name or an address (default: the newest deployed here)",
] as const;
export const NAME_OPTION = ["--name <name>", "what to save it as, for --contract"] as const;
export const UPGRADEABLE_OPTION = [
  "--upgradeable",
  "let the owner replace the code, and so take the money",
] as const;
export const ABI_OPTION = ["--abi <file>", "an .abi.json, .mxsc.json or .kleversc.json file"] as const;
export const ARGS_ARGUMENT = [
  "[arg...]",
  "JSON for a struct, list, tuple, option or enum with fields; bytes as text or 0x hex",
] as const;

export interface ContractFlag {
  readonly contract?: string;
}
