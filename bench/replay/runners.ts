import { ensureEngine, STOCK_RUNNER } from "../../engines/go-engine.ts";
import { Failure } from "../../scripts/support/failure.ts";
import { BIN } from "../command.ts";
import { type TimedProcess, timeProcess } from "../timing.ts";

const REPORT_PEAK = "process.on('exit', () => console.error('peak KiB', process.resourceUsage().maxRSS))";

/** Our CLI and MultiversX's stock runner. A run throws unless its output says that every file passed. */
export class Runners {
  readonly #cwd: string;
  readonly #goProgram: string;

  private constructor(cwd: string, goProgram: string) {
    this.#cwd = cwd;
    this.#goProgram = goProgram;
  }

  static async in(cwd: string): Promise<Runners> {
    const goProgram = await ensureEngine(STOCK_RUNNER, {
      environment: process.env,
      onProgress: console.error,
    });
    return new Runners(cwd, goProgram);
  }

  async ours(path: string, files = 1, nodeFlags: readonly string[] = []): Promise<TimedProcess> {
    const args = [...nodeFlags, BIN, "scenario", "run", path];
    const run = await timeProcess(process.execPath, args, this.#cwd);
    return endingIn(`\n${files} passed, 0 failed, 0 unsupported\n`, run);
  }

  /** The Go runner prints a count of files only when it is given a folder. */
  async go(path: string, files?: number): Promise<TimedProcess> {
    const run = await timeProcess(this.#goProgram, ["run", path], this.#cwd);
    const tally = files === undefined ? "" : `Done. Passed: ${files}. Failed: 0. Skipped: 0.\n`;
    return endingIn(`${tally}SUCCESS\n`, run);
  }

  /** The peak resident memory of our process, in bytes. */
  async peakBytes(path: string): Promise<number> {
    const { stderr } = await this.ours(path, 1, ["--import", `data:text/javascript,${REPORT_PEAK}`]);
    const [, kibibytes] = /^peak KiB (\d+)$/m.exec(stderr) ?? [];
    if (!kibibytes) throw new Failure(`The command did not report its peak memory.\n${stderr}`);
    return Number(kibibytes) * 1024;
  }
}

function endingIn(ending: string, run: TimedProcess): TimedProcess {
  if (run.stdout.endsWith(ending)) return run;
  throw new Failure(`A runner's output does not end in ${JSON.stringify(ending)}.\n${run.stdout}`);
}
