// The campaigns of a fresh sandbox. Their pictures are in web/public/samples.

import type { NewCampaign } from "../../../interactors/contracts.ts";
import { DAY } from "../../../interactors/values.ts";

interface Sample extends Omit<NewCampaign, "token" | "target" | "deadline"> {
  /** In whole tokens, as are the pledges of alice and bob. */
  readonly target: number;
  readonly pledges: readonly [number, number];
  /** Below zero for one that has ended. */
  readonly daysLeft: bigint;
  readonly update?: string;
}

export const OVEN_REPORT =
  "The oven is **ordered and paid for**. It is a two-deck electric one, and it arrives in three weeks. The invoice is pinned up in the shop.";

export const SAMPLE_CAMPAIGNS: readonly Sample[] = [
  {
    title: "A ferry for the island",
    logoUrl: "sample:ferry.svg",
    description: "One boat, six crossings a day. It missed its target, so every pledge can be taken back.",
    target: 90_000,
    daysLeft: -7n,
    pledges: [400, 2500],
  },
  {
    title: "An oven for the community bakery",
    logoUrl: "sample:bakery.svg",
    description:
      "The last bakery in the valley closed in spring. We have its lease, and we need an oven.\n\nThe money is released in steps. After each report you have a week to leave with the rest of your pledge.",
    target: 9000,
    daysLeft: -12n,
    pledges: [3000, 6500],
    upfrontBps: 2000n,
    milestones: [
      { title: "The oven is ordered", shareBps: 4000n, timeAllowed: 30n * DAY },
      { title: "It is wired in and inspected", shareBps: 2500n, timeAllowed: 45n * DAY },
      { title: "The first loaves are sold", shareBps: 1500n, timeAllowed: 30n * DAY },
    ],
  },
  {
    title: "Solar roof for the school",
    logoUrl: "sample:solar.svg",
    description: "Forty panels on the gym. Whatever comes in buys panels, so the school claims as it goes.",
    kind: "KeepWhatYouRaise",
    target: 12_000,
    daysLeft: 40n,
    pledges: [1800, 2350],
  },
  {
    title: "Cargo bikes for the market",
    logoUrl: "sample:cargo-bike.svg",
    description: "Three electric cargo bikes, lent for nothing to anyone who shops at the Saturday market.",
    target: 7500,
    daysLeft: 9n,
    pledges: [4000, 4100],
  },
  {
    title: "A van for the village",
    logoUrl: "sample:van.svg",
    description: [
      "Nine seats for the school run, the doctor's visits and away games. If we miss the target, everyone is refunded.",
      "## Why a van",
      "The bus now comes **twice a day**, and not at all on Sundays. Eleven of us have offered to drive.",
      "## What the money buys",
      "- A three-year-old van with nine seats: 20\u202f500\n- A ramp for a wheelchair: 1\u202f700\n- The first year's insurance: 1\u202f800",
    ].join("\n\n"),
    target: 24_000,
    daysLeft: 23n,
    pledges: [6000, 9500],
    update:
      "The garage will hold the van for us until the deadline, and it has offered to service it at cost.",
  },
];
