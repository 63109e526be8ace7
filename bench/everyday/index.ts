import type { Benchmark, Figure } from "../figure.ts";
import { measureHelp, measureSandbox } from "./latency.ts";
import { measureLists } from "./lists.ts";

export const everyday: Benchmark = {
  name: "everyday",
  title: "Everyday use, as whole processes",
  async measure(): Promise<Figure[]> {
    return [...(await measureHelp()), ...(await measureSandbox()), ...(await measureLists())];
  },
};
