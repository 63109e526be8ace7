import { cpSync } from "node:fs";
import { join } from "node:path";
import { CHAIN_KINDS, type ChainKind } from "../../interactors/values/chain-kind.ts";
import { findScenarios, runScenario } from "../../scenario-runner/index.ts";
import { variantFileNames } from "../artifacts/manifest.ts";
import { failOn } from "../support/failure.ts";
import { writeFiles } from "../support/files.ts";
import { ROOT } from "../support/paths.ts";
import type { InstrumentedVariant } from "./build.ts";
import { activateMutant } from "./instrument.ts";
import type { Mutant } from "./mutants.ts";

/** One scenario on one chain. */
interface Test {
  readonly chain: ChainKind;
  readonly contract: string;
  readonly file: string;
}

/** Runs a copy of the scenarios against instrumented artifacts, with one mutant active at a time. */
export class MutantRunner {
  readonly #folder: string;
  readonly #variants: readonly InstrumentedVariant[];
  /** The test that killed the last mutant comes first, because it is the most likely to kill the next one. */
  #tests: Test[];
  /** The number of the mutant that is active in each variant's artifact. */
  readonly #installed = new Map<InstrumentedVariant, number>();

  /** `folder` must be empty. The caller removes it afterwards. */
  constructor(folder: string, variants: readonly InstrumentedVariant[]) {
    this.#folder = folder;
    this.#variants = variants;
    cpSync(join(ROOT, "scenarios"), join(folder, "scenarios"), { recursive: true });
    const contracts = [...new Set(variants.map(({ contract }) => contract))];
    this.#tests = CHAIN_KINDS.flatMap((chain) =>
      contracts.flatMap((contract) => {
        const { files } = findScenarios([join("scenarios", contract)], { cwd: folder, chain });
        return files.map((file) => ({ chain, contract, file }));
      }),
    );
  }

  /** Throws if a scenario fails with no mutant active, because it would then appear to kill every mutant. */
  async checkBaseline(mutants: readonly Mutant[]): Promise<void> {
    const problems: string[] = [];
    for (const test of this.#tests.filter((test) => mutants.some((mutant) => covers(test, mutant)))) {
      const failure = await this.#failure(test, 0);
      if (failure !== undefined) problems.push(`on ${test.chain}, ${failure}`);
    }
    failOn(problems, "These scenarios fail with no mutant active", "Fix them first.");
  }

  /** Whether any scenario fails while this mutant is active. */
  async kills(mutant: Mutant): Promise<boolean> {
    for (const test of this.#tests.filter((test) => covers(test, mutant))) {
      if ((await this.#failure(test, mutant.number)) === undefined) continue;
      this.#tests = [test, ...this.#tests.filter((other) => other !== test)];
      return true;
    }
    return false;
  }

  async #failure({ chain, contract, file }: Test, number: number): Promise<string | undefined> {
    for (const variant of this.#variants) {
      if (variant.chain === chain) this.#install(variant, variant.contract === contract ? number : 0);
    }
    const { status, message } = await runScenario(file, { cwd: this.#folder, chain });
    return status === "passed" ? undefined : message;
  }

  #install(variant: InstrumentedVariant, number: number): void {
    if (this.#installed.get(variant) === number) return;
    const { chain, name, code } = variant;
    const bundle = JSON.stringify({ code: activateMutant(code, number).toString("hex") });
    const files = new Map([[variantFileNames(chain, name).bundle, Buffer.from(bundle)]]);
    writeFiles(join(this.#folder, "artifacts", chain), files);
    this.#installed.set(variant, number);
  }
}

/**
 * A contract's mutants are tested by its own scenarios. Those of the shared crate `chain` are tested by all
 * scenarios, except that code for one chain is tested only on that chain.
 */
function covers({ chain, contract }: Test, { file }: Mutant): boolean {
  if (!file.startsWith("contracts/chain/")) return file.startsWith(`contracts/${contract}/`);
  return CHAIN_KINDS.every((other) => other === chain || !file.startsWith(`contracts/chain/src/${other}/`));
}
