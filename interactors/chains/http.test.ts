import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { serve } from "../../tests/helpers/loopback.ts";
import { InputError } from "../values/errors.ts";
import { NetworkError } from "./errors.ts";
import { Http } from "./http.ts";

/** A server that gives these answers in turn, and then the last for ever. */
async function answering(...answers) {
  const times = [];
  const url = await serve((_, response) => {
    times.push(Date.now());
    answers[Math.min(times.length, answers.length) - 1](response);
  });
  return { http: new Http(url, { retryDelayMs: 1, requestTimeoutMs: 5000 }), url, times };
}

const reply = (status, text, headers) => (response) => response.writeHead(status, headers).end(text);
const ok = reply(200, '{"amount":9223372036854775807}');
const dropped = (response) => response.destroy();
const cutOff = (response) =>
  response.writeHead(200, { "content-length": 99 }).write('{"am', () => response.destroy());

function endless(response) {
  const spaces = Buffer.alloc(2 ** 20, " ");
  response.on("drain", () => response.write(spaces)).write(spaces);
}

test("a read outlasts passing faults, and keeps every digit", async () => {
  const { http, times } = await answering(dropped, reply(503, "<html>"), cutOff, reply(200, '{"a":'), ok);
  expect((await http.read("/")).body).toEqual({ amount: 9223372036854775807n });
  expect(times).toHaveLength(5);
});

test("a slash at an address's end is not doubled, and what is no address is an input error", async () => {
  const url = await serve((request, response) => response.end(JSON.stringify(request.url)));
  expect((await new Http(`${url}/v1/`).read("/events")).body).toBe("/v1/events");
  expect(() => new Http("indexer")).toThrow(InputError);
});

test("a read waits as long as a 429 asks", async () => {
  const { http, times } = await answering(reply(429, "", { "retry-after": "1" }), ok);
  await http.read("/");
  expect(times[1] - times[0]).toBeGreaterThan(990);
});

test("a server that asks for an hour's peace is not asked again", async () => {
  const { http, times } = await answering(reply(429, "", { "retry-after": "3600" }));
  await expect(http.read("/")).rejects.toThrow("limiting requests (HTTP 429): try again in 3600 s");
  await expect(http.once("/")).rejects.toThrow("limiting requests");
  expect(times).toHaveLength(1);
});

test.each([
  ["a web page (HTTP 404), not with JSON", reply(404, "<!doctype html><h1>Lost</h1>"), 1],
  ["a web page (HTTP 200), not with JSON", reply(200, "<html>"), 1],
  ["is unavailable (HTTP 502) (tried 5 times)", reply(502, "<html>"), 5],
  ["a reply that was cut off (tried 5 times)", cutOff, 5],
  ["cannot be reached", dropped, 5],
  ["is larger than the limit of 32 MB", endless, 1],
  [
    "is larger than the limit of 32 MB",
    reply(200, gzipSync(Buffer.alloc(2 ** 25 + 1)), { "content-encoding": "gzip" }),
    1,
  ],
  ["is nested more than 100 levels deep", reply(200, "[".repeat(1_000_000)), 1],
])("the error says: %s", async (message, answer, tries) => {
  const { http, times } = await answering(answer);
  const error = await http.read("/").catch((thrown) => thrown);
  expect(error).toBeInstanceOf(NetworkError);
  expect([error.message, times.length]).toEqual([expect.stringContaining(message), tries]);
});

test("a refusal in JSON is an answer, and a broadcast is tried once", async () => {
  const { http, times } = await answering(reply(500, '{"error":"not found"}'), dropped);
  expect(await http.read("/")).toMatchObject({ status: 500, body: { error: "not found" } });
  await expect(http.once("/", {})).rejects.toBeInstanceOf(NetworkError);
  expect(times).toHaveLength(2);
});

test("a silent server is given up on, and the path of its address is never shown", async () => {
  const { url } = await answering(() => {});
  const http = new Http(`${url}/access-key`, { requestTimeoutMs: 50 });
  await expect(http.once("/")).rejects.toThrow(
    new NetworkError(`${url} did not answer within 0.05 s`).message,
  );
});
