/** One measured line of the report. */
export interface Figure {
  readonly what: string;
  /** With its unit. */
  readonly measured: string;
  /** What it was compared with in the same run, and the ratio. */
  readonly comparison?: string;
  /** Absent for a figure that is only for information. */
  readonly target?: { readonly text: string; readonly met: boolean };
}

/** One part of `npm run bench`. A workload that does not do what it should is an error, and never a figure. */
export interface Benchmark {
  /** Selects it: `npm run bench -- NAME`. */
  readonly name: string;
  readonly title: string;
  measure(): Promise<Figure[]>;
}
