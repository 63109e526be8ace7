import type { CodeGas } from "../../../scenario-runner/gas/report.ts";
import { columns, indented } from "../../output/layout.ts";

export function gasLines(report: readonly CodeGas[]): string[] {
  if (report.length === 0) return ["", "No call succeeded, so there is no gas to report."];
  return report.flatMap(({ code, bytes, schedule, endpoints }) => {
    const size = bytes === undefined ? "size not known" : `${grouped(bytes)} bytes`;
    const rows = endpoints.map(({ endpoint, calls, least, most }) => [
      endpoint,
      ...[calls, least, most].map(grouped),
    ]);
    const table = columns([["endpoint", "calls", "least gas", "most gas"], ...rows], [1, 2, 3]);
    return ["", `${code}: ${size}, gas schedule ${schedule}`, ...indented(table)];
  });
}

export function gasJson(report: readonly CodeGas[]): object[] {
  return report.map(({ endpoints, ...code }) => ({
    ...code,
    endpoints: endpoints.map((row) => ({ ...row, least: String(row.least), most: String(row.most) })),
  }));
}

export function grouped(value: number | bigint): string {
  return value.toLocaleString("en-US");
}
