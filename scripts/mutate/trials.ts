import { cpSync } from "node:fs";
import { join } from "node:path";
import { CHAIN_KINDS, type ChainKind } from "../../interactors/values/chain-kind.ts";
import { findScenarios, runScenario } from "../../scenario-runner/index.ts";
import { variantFileNames } from "../artifacts/manifest.ts";
import { failOn } from "../support/failure.ts";
import { writeFiles } from "../support/files.ts";
import { ROOT } from "../support/paths.ts";
import type { SpoiledVariant } from "./build.ts";
import type { Mutant } from "./mutants.ts";
import { switchOn } from "./switches.ts";

/** One scenario on one chain. */
interface Trial {
  readonly chain: ChainKind;
  readonly contract: string;
  readonly file: string;
}

/** Runs a copy of the scenarios, beside artifacts in which one mutant at a time is on. */
export class Trials {
  readonly #folder: string;
  readonly #variants: readonly SpoiledVariant[];
  /** The last to catch a mutant comes first, as it is the likeliest to catch the one beside it. */
  #trials: Trial[];
  /** The number that each variant's artifact has now. */
  readonly #installed = new Map<SpoiledVariant, number>();

  /** `folder` is an empty one that the caller removes. */
  constructor(folder: string, variants: readonly SpoiledVariant[]) {
    this.#folder = folder;
    this.#variants = variants;
    cpSync(join(ROOT, "scenarios"), join(folder, "scenarios"), { recursive: true });
    const contracts = [...new Set(variants.map(({ contract }) => contract))];
    this.#trials = CHAIN_KINDS.flatMap((chain) =>
      contracts.flatMap((contract) => {
        const { files } = findScenarios([join("scenarios", contract)], { cwd: folder, chain });
        return files.map((file) => ({ chain, contract, file }));
      }),
    );
  }

  /** A scenario that failed with nothing spoiled would seem to catch every mutant. */
  async requirePassing(mutants: readonly Mutant[]): Promise<void> {
    const problems: string[] = [];
    for (const trial of this.#trials.filter((trial) => mutants.some((mutant) => canCatch(trial, mutant)))) {
      const failure = await this.#failure(trial, 0);
      if (failure !== undefined) problems.push(`on ${trial.chain}, ${failure}`);
    }
    failOn(problems, "These scenarios do not pass with nothing spoiled", "Mend them first.");
  }

  async catches(mutant: Mutant): Promise<boolean> {
    for (const trial of this.#trials.filter((trial) => canCatch(trial, mutant))) {
      if ((await this.#failure(trial, mutant.number)) === undefined) continue;
      this.#trials = [trial, ...this.#trials.filter((other) => other !== trial)];
      return true;
    }
    return false;
  }

  async #failure({ chain, contract, file }: Trial, number: number): Promise<string | undefined> {
    for (const variant of this.#variants) {
      if (variant.chain === chain) this.#install(variant, variant.contract === contract ? number : 0);
    }
    const { status, message } = await runScenario(file, { cwd: this.#folder, chain });
    return status === "passed" ? undefined : message;
  }

  #install(variant: SpoiledVariant, number: number): void {
    if (this.#installed.get(variant) === number) return;
    const { chain, name, code } = variant;
    const bundle = JSON.stringify({ code: switchOn(code, number).toString("hex") });
    const files = new Map([[variantFileNames(chain, name).bundle, Buffer.from(bundle)]]);
    writeFiles(join(this.#folder, "artifacts", chain), files);
    this.#installed.set(variant, number);
  }
}

/** A contract answers for its own code. All answer for `chain`, whose folder for one chain is built for that alone. */
function canCatch({ chain, contract }: Trial, { file }: Mutant): boolean {
  if (!file.startsWith("contracts/chain/")) return file.startsWith(`contracts/${contract}/`);
  return CHAIN_KINDS.every((other) => other === chain || !file.startsWith(`contracts/chain/src/${other}/`));
}
