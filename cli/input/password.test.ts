import { PassThrough } from "node:stream";
import { expect, test } from "vitest";
import { existingPassword, newPassword } from "./password.ts";

/** Types `keys` at a prompt and ends the input. */
async function typed(ask, keys) {
  const rawModes = [];
  let shown = "";
  const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode: (raw) => rawModes.push(raw) });
  const stderr = { isTTY: true, write: (text) => (shown += text) };
  const asking = ask({ host: { env: {}, stdin, stderr }, options: {} }, "a.json");
  stdin.end(keys);
  const answer = await asking.catch((error) => error.message);
  return { answer, shown, rawModes };
}

test.each([
  ["Enter", "sé cret\r", "sé cret"],
  ["Backspace", "secrex\u007ft\r", "secret"],
  ["Ctrl-C", "sec\u0003", "cancelled: no password was given"],
  ["Ctrl-D", "\u0004", "cancelled: no password was given"],
  ["the end of input", "", "cancelled: no password was given"],
])("the prompt takes %s, echoes nothing and restores the terminal", async (_, keys, answer) => {
  expect(await typed(existingPassword, keys)).toEqual({
    answer,
    shown: "Password for a.json: \n",
    rawModes: [true, false],
  });
});

test.each([
  ["one\rone\r", "one"],
  ["one\rtwo\r", "the two passwords differ"],
])("a new password is typed twice (%j)", async (keys, answer) => {
  expect(await typed(newPassword, keys)).toEqual({
    answer,
    shown: "New password for a.json: \nType it again: \n",
    rawModes: [true, false],
  });
});
