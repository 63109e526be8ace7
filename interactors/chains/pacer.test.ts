import { expect, onTestFinished, test, vi } from "vitest";
import { Pacer } from "./pacer.ts";

/** When each request leaves, on a clock that the test controls. No request is made. */
async function departures(...pacers) {
  const start = Date.now();
  const times = Promise.all(pacers.map((pacer) => pacer.turn().then(() => Date.now() - start)));
  await vi.runAllTimersAsync();
  return await times;
}

function useFakeClock() {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
}

test.each([
  ["https://api.multiversx.com", 550],
  ["https://devnet-api.multiversx.com", 220],
  ["https://gateway.multiversx.com", 22],
  ["http://127.0.0.1:7950", 0],
])("the requests of all connections to %s are %i ms apart", async (origin, gap) => {
  useFakeClock();
  expect(await departures(Pacer.for(origin), Pacer.for(origin), Pacer.for(origin))).toEqual([
    0,
    gap,
    2 * gap,
  ]);
});

test("a server that has rejected a request as too fast is paced for a minute", async () => {
  useFakeClock();
  const pacer = Pacer.for("http://127.0.0.1:7950");
  pacer.slowDown(500);
  expect(await departures(pacer, pacer)).toEqual([550, 1100]);
  vi.advanceTimersByTime(60_000);
  expect(await departures(pacer, pacer)).toEqual([0, 0]);
});
