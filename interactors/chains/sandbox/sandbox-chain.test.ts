import { describe, expect, test } from "vitest";
import { DAY } from "../../values/duration.ts";
import { InputError } from "../../values/errors.ts";
import { connect } from "../connect.ts";
import { findToken } from "../find-token.ts";
import { SandboxChain } from "./sandbox-chain.ts";

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  async function world() {
    const chain = await connect(network);
    const { alice, bob } = chain.accounts;
    const transfer = {
      kind: "transfer",
      to: bob.address,
      payments: [{ token: chain.testToken, amount: 5n }],
    };
    const start = await chain.balance(bob.address, chain.testToken);
    const received = async (on = chain) => (await on.balance(bob.address, chain.testToken)) - start;
    return { chain, alice, transfer, received };
  }

  test("a transaction changes nothing until it is broadcast, and twice is once", async () => {
    const { chain, alice, transfer, received } = await world();
    const signed = await (await chain.prepare(alice.address, transfer)).sign(alice);
    expect([await received(), await chain.status(signed.hash)]).toEqual([0n, { state: "unknown" }]);
    await chain.broadcast(signed);
    await chain.broadcast(signed);
    expect([await received(), (await chain.status(signed.hash)).state]).toEqual([5n, "succeeded"]);
  });

  test("the same payment can be sent twice on purpose", async () => {
    const { chain, alice, transfer, received } = await world();
    await chain.send(alice, transfer);
    await chain.send(alice, transfer);
    expect(await received()).toBe(10n);
  });

  test("a signer who declines pays nothing", async () => {
    const { chain, alice, transfer, received } = await world();
    const wary = { address: alice.address, sign: () => Promise.reject(new Error("declined")) };
    await expect(chain.send(wary, transfer)).rejects.toThrow("declined");
    expect(await received()).toBe(0n);
  });

  test("a restored sandbox has the state, the clock and the transactions", async () => {
    const { chain, alice, transfer, received } = await world();
    const { hash } = await chain.send(alice, transfer);
    const now = await chain.advance(DAY);
    const lines = chain.history.unsaved();
    const copy = SandboxChain.restore(JSON.parse(JSON.stringify(chain.snapshot())), {
      length: lines.length,
      read: () => lines,
    });
    expect([await received(copy), await copy.now()]).toEqual([5n, now]);
    expect(await copy.status(hash)).toEqual(await chain.status(hash));
  });

  test("a damaged entry is never taken for an unknown transaction, and hides no other", async () => {
    const { chain, alice, transfer } = await world();
    const [whole, lost] = [await chain.send(alice, transfer), await chain.send(alice, transfer)];
    const lines = chain.history.unsaved().with(-1, '{"kind":"trans');
    const copy = SandboxChain.restore(chain.snapshot(), { length: lines.length, read: () => lines });
    expect((await copy.status(whole.hash)).state).toBe("succeeded");
    await expect(copy.status(lost.hash)).rejects.toThrow(
      `entry ${lines.length} of the sandbox's history is damaged`,
    );
  });

  test("a token is found by any case or by its ticker, until two share it", async () => {
    const { chain } = await world();
    expect((await findToken(chain, chain.testToken.toLowerCase())).id).toBe(chain.testToken);
    expect((await findToken(chain, "test")).id).toBe(chain.testToken);
    const twin = await chain.issue({ ticker: "TEST", decimals: 2 });
    await expect(findToken(chain, "TEST")).rejects.toThrow(`could mean ${chain.testToken} or ${twin.id}`);
  });

  test("mints and moves of the clock that are asked for at once all count", async () => {
    const { chain, received } = await world();
    const start = await chain.now();
    const both = () => [chain.mint(chain.accounts.bob.address, chain.testToken, 5n), chain.advance(DAY)];
    await Promise.all([...both(), ...both()]);
    expect([await received(), (await chain.now()) - start]).toEqual([10n, 2n * DAY]);
  });

  test("the native token's other spelling means what it does on a network", async () => {
    const { chain, alice, transfer } = await world();
    const token = network === "sandbox" ? "EGLD-000000" : "";
    const pay = (token) => chain.send(alice, { ...transfer, payments: [{ token, amount: 1n }] });
    expect((await pay(token)).logs).toEqual((await pay(chain.nativeToken.id)).logs);
    expect(await chain.token(token)).toEqual(chain.nativeToken);
    expect(await chain.balance(alice.address, token)).toBe(
      await chain.balance(alice.address, chain.nativeToken.id),
    );
  });

  test("an impossible payment, or a payload that is no JSON, is an input error", async () => {
    const { chain, alice, transfer } = await world();
    const negative = { ...transfer, payments: [{ token: chain.testToken, amount: -1n }] };
    await expect(chain.prepare(alice.address, negative)).rejects.toThrow(InputError);
    await expect(chain.broadcast({ hash: "ab", payload: "{" })).rejects.toThrow(InputError);
  });

  test("the clock never goes back", async () => {
    await expect((await connect(network)).advance(-DAY)).rejects.toThrow("moves forward");
  });
});

test("Klever holds no balance above 63 bits", async () => {
  const chain = await connect("klever-sandbox");
  await expect(chain.mint(chain.accounts.bob.address, "KLV", 2n ** 63n)).rejects.toThrow(
    "more than Klever can hold",
  );
});
