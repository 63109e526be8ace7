import { grouped } from "../../cli/commands/scenario/gas.ts";
import { formatUnits } from "../../interactors/values/amount.ts";
import { DAY, HOUR } from "../../interactors/values/duration.ts";
import { Failure } from "../../scripts/support/failure.ts";
import type { Benchmark, Figure } from "../figure.ts";
import { START } from "./harness.ts";
import { type Cost, costOf, costsOf } from "./run.ts";
import { PAGE } from "./workloads/common.ts";
import { baselineCampaign } from "./workloads/crowdfunding.ts";
import { FEW, MANY, WORKLOADS } from "./workloads/index.ts";
import { bookAmong, SLOT } from "./workloads/rental.ts";

/**
 * The crowdfunding example of multiversx/mx-sdk-rs 0.66.2, which has no events and no stored total. It was
 * built with this project's toolchain and measured once, on the same VM, schedule and workload.
 */
const EXAMPLE = { bytes: 3_513n, deploy: 1_861_614n, fund: 1_609_111n, claim: 1_621_216n };
/** `ShardMaxGasPerVmQuery` in cmd/node/config/config.toml of mx-chain-go v1.11.1. */
const QUERY_GAS = 1_500_000_000n;
const OTHER_BOOKINGS = 200;

export const gas: Benchmark = {
  name: "gas",
  title: "Gas, on MultiversX's production VM with schedule v4",
  async measure(): Promise<Figure[]> {
    const [few, many]: [Cost[], Cost[]] = [[], []];
    const growth: Figure[] = [];
    for (const [name, workload] of Object.entries(WORKLOADS)) {
      const small = await costsOf((harness) => workload(harness, FEW));
      const large = await costsOf((harness) => workload(harness, MANY));
      growth.push(worstGrowth(name, small, large));
      few.push(...small);
      many.push(...large);
    }
    return [...(await baseline()), ...sizes(few), ...growth, ...(await bookings()), ...pages(many)];
  },
};

function ratio(value: bigint, base: bigint): string {
  return `${(Number(value) / Number(base)).toFixed(3)}×`;
}

function atMost(percent: bigint, value: bigint, base: bigint): NonNullable<Figure["target"]> {
  return { text: `at most ${formatUnits(percent, 2)}×`, met: value * 100n <= base * percent };
}

async function baseline(): Promise<Figure[]> {
  const costs = await costsOf(baselineCampaign);
  const call = (endpoint: string, among = costs): Cost => costOf(among, "crowdfunding", endpoint);
  const figure = (what: string, value: bigint, unit: string, base: bigint, percent: bigint): Figure => ({
    what: `crowdfunding: ${what}`,
    measured: `${grouped(value)} ${unit}`,
    comparison: `${ratio(value, base)} the SDK example's ${grouped(base)} (a fixed figure)`,
    target: atMost(percent, value, base),
  });
  return [
    figure("size", BigInt(call("init").contract.code.length), "bytes", EXAMPLE.bytes, 115n),
    figure("deploy", call("init").used, "gas", EXAMPLE.deploy, 110n),
    figure("second fund", call("fund", [...costs].reverse()).used, "gas", EXAMPLE.fund, 110n),
    figure("claim", call("claim").used, "gas", EXAMPLE.claim, 110n),
  ];
}

function sizes(costs: readonly Cost[]): Figure[] {
  const others = Object.keys(WORKLOADS).filter((name) => name !== "crowdfunding");
  return others.map((name) => {
    const bytes = costOf(costs, name, "init").contract.code.length;
    return { what: `${name}: size`, measured: `${grouped(bytes)} bytes` };
  });
}

/** Finds the non-list call whose gas differs most between the runs with few users and with many users. */
function worstGrowth(name: string, small: readonly Cost[], large: readonly Cost[]): Figure {
  const pairs = small.flatMap(({ step, endpoint, used, items }, index) => {
    const other = large[index];
    if (other?.step !== step) throw new Failure(`${name}'s calls depend on the size of its crowd.`);
    const change = other.used > used ? other.used - used : used - other.used;
    return items === undefined ? { endpoint, base: used, used: other.used, change } : [];
  });
  const { endpoint, base, used, change } = pairs.reduce((a, b) =>
    b.change * a.base > a.change * b.base ? b : a,
  );
  return {
    what: `${name}: worst of ${pairs.length} calls with ${grouped(MANY)} users, ${endpoint}`,
    measured: `${grouped(used)} gas`,
    comparison: `${ratio(used, base)} the ${grouped(base)} with ${FEW}`,
    target: { text: "within 5%", met: change * 100n <= base * 5n },
  };
}

async function bookings(): Promise<Figure[]> {
  const half = BigInt(OTHER_BOOKINGS / 2);
  const offsets = Array.from({ length: OTHER_BOOKINGS }, (_, index) => BigInt(index) - half);
  const [noon, night] = [START + (half + 1n) * DAY + 12n * HOUR, START + (half + 1n) * DAY + 23n * HOUR];
  const packed = (start: bigint): bigint[] =>
    offsets.map((at) => start + at * SLOT + (at < 0n ? 0n : 2n * HOUR));
  const cases: [string, bigint, bigint[]][] = [
    ["one a day", noon, offsets.map((at) => noon + at * DAY - 3n * HOUR)],
    ["packed round it", noon, packed(noon)],
    ["packed round it, over midnight", night, packed(night)],
  ];
  const book = async (start: bigint, others: bigint[]): Promise<bigint> =>
    costOf(await costsOf((harness) => bookAmong(harness, start, others)), "rental", "book").used;

  const figures: Figure[] = [];
  for (const [layout, start, others] of cases) {
    const [used, base] = [await book(start, others), await book(start, [])];
    figures.push({
      what: `rental: book among ${OTHER_BOOKINGS} bookings, ${layout}`,
      measured: `${grouped(used)} gas`,
      comparison: `${ratio(used, base)} the ${grouped(base)} with none`,
      target: atMost(150n, used, base),
    });
  }
  return figures;
}

function pages(costs: readonly Cost[]): Figure[] {
  return costs.flatMap(({ step, used, items }) => {
    if (items === undefined) return [];
    if (items !== PAGE) throw new Failure(`${step} gave ${items} items, not a full page of ${PAGE}.`);
    return {
      what: `${step.replace("-view", ":")}, ${PAGE} items`,
      measured: `${grouped(used)} gas`,
      comparison: `${ratio(used, QUERY_GAS)} a node's limit for a query`,
      target: { text: `at most ${grouped(QUERY_GAS)}`, met: used <= QUERY_GAS },
    };
  });
}
