/** One measured line of the report. */
export interface Figure {
  readonly what: string;
  /** The measured value, including its unit. */
  readonly measured: string;
  /** What it was compared with in the same run, and the ratio. */
  readonly comparison?: string;
  /** Absent for a figure that is only for information. */
  readonly target?: { readonly text: string; readonly met: boolean };
}

/** One part of `npm run bench`. If a workload misbehaves, the benchmark throws and reports no figure. */
export interface Benchmark {
  /** Selects it: `npm run bench -- NAME`. */
  readonly name: string;
  readonly title: string;
  measure(): Promise<Figure[]>;
}
