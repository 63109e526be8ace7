import { expect, test } from "vitest";
import { recordRuns, replay } from "../testing/replay.ts";
import { rentalOpener } from "./testing/subject.ts";

test.for(["issued", "native"])(
  "random runs of the rental in the %s token have the same results, events and final state on the production VM",
  async (token) => {
    const open = rentalOpener({ pool: false, token });
    const { scenarios, coverage } = await recordRuns(open, { runs: 3, actions: 160 });
    const wanted = ["book", "cancel", "endTrip", "closeNoShow", "closeFlat", "payCharges", "withdraw"];
    expect(coverage.missing(wanted)).toEqual([]);
    const results = await replay(scenarios);
    expect(results.map(({ status, message }) => message || status)).toEqual(Array(3).fill("passed"));
  },
);
