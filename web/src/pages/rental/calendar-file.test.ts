import { expect, test } from "vitest";
import { calendarFile } from "./calendar-file.ts";

test("a stranger's text stays inside its property, and long lines are folded between characters", () => {
  const summary = `Van;\r\nEND:VEVENT ${"車".repeat(40)}`;
  const file = calendarFile({ uid: "1", start: 0n, end: 3_600_000n, summary, description: "" }, 0n);
  const lines = file.replaceAll("\r\n ", "").split("\r\n");
  expect(lines).toEqual(
    expect.arrayContaining(["DTEND:19700101T010000Z", `SUMMARY:Van\\;\\nEND:VEVENT ${"車".repeat(40)}`]),
  );
  expect(Math.max(...file.split("\r\n").map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
});
