import { describe, expect, test } from "vitest";
import { issueFee } from "../../chains/issue-token.ts";
import { connect, DAY, formatTime, RefusedError, ShareSale } from "../../index.ts";
import { Deployment } from "../deployment.ts";
import { definition } from "../generated/share-sale.ts";
import { toArray } from "../paging.ts";
import { NAMES, shareSaleOn } from "./testing/fixture.ts";

const badInput = (attempt, message) => expect(attempt).rejects.toMatchObject({ name: "InputError", message });

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  async function unissued() {
    const chain = await connect(network);
    const shares = await ShareSale.deploy(chain, chain.accounts.owner);
    const funds = (address) => chain.balance(address, chain.nativeToken.id);
    return { chain, shares, funds, ...chain.accounts };
  }

  describe("issuing", () => {
    test("the owner issues once, and nobody can freeze, wipe or pause the token", async () => {
      const { chain, shares, funds, owner, alice } = await unissued();
      const before = await funds(owner.address);
      await expect(shares.issue(alice, NAMES)).rejects.toThrow("owner");
      const { shareToken: token, issueFee } = await shares.issue(owner, NAMES);

      expect(await shares.shareToken()).toBe(token);
      expect(await chain.token(token)).toMatchObject({
        name: "Shares",
        fungible: false,
        issuer: shares.address,
      });
      expect((await shares.trust()).shares.shareToken.issuerPowers).toEqual([]);
      expect(issueFee > 0n).toBe(network === "sandbox");
      await expect(shares.issue(owner, NAMES)).rejects.toThrow("already issued");
      expect(await funds(owner.address)).toBe(before - issueFee);
    });

    test("a failed issue costs no fee, and can be tried again", async () => {
      const { chain, shares, funds, owner } = await unissued();
      const contract = await Deployment.attach(definition, chain, shares.location, "getSaleCount");
      const [before, amount] = [await funds(owner.address), await issueFee(chain)];
      const payments = amount > 0n ? [{ token: chain.nativeToken.id, amount }] : [];
      const failure = await contract
        .call(owner, "issueShareToken", ["Shares", "x"], { payments })
        .catch(({ reason }) => reason);
      expect(failure).toContain(
        network === "sandbox" ? "ticker name is not valid" : "invalid asset ticker length",
      );

      expect([await funds(owner.address), await funds(shares.address)]).toEqual([before, 0n]);
      expect(await shares.shareToken()).toBeUndefined();
      expect((await shares.issue(owner, NAMES)).shareToken).toMatch(/^CAR-/);
    });

    test("names that a network would refuse are bad input", async () => {
      const { shares, owner } = await unissued();
      for (const name of ["Car shares", "ab", "x".repeat(21)]) {
        await badInput(
          shares.issue(owner, { ...NAMES, name }),
          `"${name}" is not a token's name: use 3 to 20 letters or digits, with no spaces`,
        );
      }
      for (const ticker of ["car", "AB", "X".repeat(11)]) {
        await badInput(
          shares.issue(owner, { ...NAMES, ticker }),
          `"${ticker}" is not a ticker: use 3 to 10 capitals or digits`,
        );
      }
    });

    test("nothing is sold or held before it", async () => {
      const { chain, shares, owner } = await unissued();
      const terms = { name: "A van", shares: 1n, token: chain.testToken, price: 1n };
      const deadline = (await chain.now()) + DAY;
      await expect(shares.start(owner, { ...terms, deadline })).rejects.toThrow("not issued yet");
      await badInput(
        shares.sharesOf(1n, owner.address),
        `${shares.address} has not issued its share token yet`,
      );
    });
  });

  test("sales started together are numbered in order, and listed newest first over several pages", async () => {
    const { chain, shares, terms, owner } = await shareSaleOn(network);
    const numbers = Array.from({ length: 120 }, (_, place) => BigInt(place + 1));
    for (let first = 0; first < numbers.length; first += 20) {
      const batch = numbers.slice(first, first + 20);
      const sales = batch.map((number) => ({ ...terms, name: `Фургон ${number}`, shares: number }));
      expect((await shares.start(owner, ...sales)).assets).toEqual(batch);
    }
    const listed = await toArray((await ShareSale.at(chain, shares.address)).sales());
    expect(listed.toReversed()).toMatchObject(
      numbers.map((asset) => ({ asset, name: `Фургон ${asset}`, shares: asset })),
    );
  });

  test("a sale has a window of 14 days and no URI unless told, and its URI can be replaced", async () => {
    const { shares, start, now, owner } = await shareSaleOn(network);
    await start({ token: "usd", deadline: new Date(Number(now + DAY)) });
    expect(await shares.sale(1n)).toMatchObject({
      refundWindow: 14n * DAY,
      sweepFrom: now + 15n * DAY,
      uri: "",
    });
    await shares.setUri(owner, 1n, "ipfs://van");
    expect((await shares.sale(1n)).uri).toBe("ipfs://van");
  });

  test("an investor gets what was quoted, and the owner the proceeds", async () => {
    const { chain, shares, token, start, owner, alice, bob } = await shareSaleOn(network);
    await start();
    expect(await shares.quote(1n, 65n)).toEqual({ shares: 6n, cost: 60n, change: 5n });
    expect(await shares.invest(alice, 1n, 65n)).toMatchObject({ shares: 6n, cost: 60n, change: 5n });
    expect(await shares.invest(bob, 1n, 500n)).toMatchObject({ shares: 4n, cost: 40n, change: 460n });
    expect([await shares.sharesOf(1n, bob.address), await chain.balance(bob.address, token)]).toEqual([
      4n,
      9960n,
    ]);
    expect(await shares.owed(token)).toEqual({ sales: 100n, bounced: 0n });
    expect((await shares.withdraw(owner, 1n)).amount).toBe(100n);
  });

  test("a refund takes all of the holder's shares unless told, and the rest is swept after the window", async () => {
    const { chain, shares, start, now, owner, alice, bob, carol } = await shareSaleOn(network);
    await start();
    await shares.invest(alice, 1n, 60n);
    await shares.invest(bob, 1n, 10n);
    expect((await shares.cancel(owner, 1n)).sweepFrom).toBe(now + 15n * DAY);
    expect(await shares.refund(alice, 1n, 2n)).toMatchObject({ shares: 2n, amount: 20n });
    expect(await shares.refund(alice, 1n)).toMatchObject({ shares: 4n, amount: 40n });
    expect((await shares.finalize(carol, 1n)).burned).toBe(3n);
    await chain.advance(15n * DAY);
    expect((await shares.sweep(owner, 1n)).amount).toBe(10n);
  });

  test("bad terms are named before anything is sent", async () => {
    const { shares, shareToken, token, terms, start, now, owner } = await shareSaleOn(network);
    for (const [changes, message] of [
      [{ name: "" }, "the name cannot be empty"],
      [{ name: "я".repeat(33) }, "the name has 66 bytes, and may have 64"],
      [{ uri: "u".repeat(257) }, "the URI has 257 bytes, and may have 256"],
      [{ shares: 0n }, "the number of shares must be 1 to 1000000000, not 0"],
      [{ shares: 10n ** 9n + 1n }, "the number of shares must be 1 to 1000000000, not 1000000001"],
      [{ price: 0n }, `the price must be more than 0, not 0 ${token}`],
      [{ price: 10 }, "the price must be a bigint in the token's smallest unit, but it is the number 10"],
      [{ token: shareToken }, `${shareToken} is not a fungible token`],
      [{ token: "NONE" }, expect.stringContaining(`"NONE" is not a token on ${network}`)],
      [{ refundWindow: 13n * DAY }, "the refund window must be at least 14 days, not 13 days"],
      [{ refundWindow: 3651n * DAY }, "the refund window must be at most 3650 days, not 3651 days"],
      [{ deadline: now }, expect.stringContaining(`the deadline ${formatTime(now)} is not in the future`)],
      [{ deadline: now / 1000n }, expect.stringContaining("seconds")],
    ]) {
      await badInput(start(changes), message);
    }
    await badInput(shares.start(owner), "the number of sales must be 1 to 20, not 0");
    await badInput(
      shares.start(owner, ...Array(21).fill(terms)),
      "the number of sales must be 1 to 20, not 21",
    );
    await badInput(shares.start(owner, terms, { ...terms, name: "" }), "the name cannot be empty");
    expect(await toArray(shares.sales())).toEqual([]);
  });

  test("a bad payment, number of shares or sale is named before anything is sent", async () => {
    const { shares, token, start, owner, alice, bob } = await shareSaleOn(network);
    await start();
    await shares.invest(alice, 1n, 10n);
    await badInput(shares.invest(alice, 1n, 0n), `the payment must be more than 0, not 0 ${token}`);
    await badInput(shares.invest(alice, 2n, 10n), "there is no sale 2");
    await badInput(shares.sale(0n), "there is no sale 0");
    await badInput(shares.setUri(owner, 1n, "u".repeat(257)), "the URI has 257 bytes, and may have 256");
    await shares.cancel(owner, 1n);
    await badInput(shares.refund(alice, 1n, 0n), "the number of shares must be at least 1, not 0");
    await badInput(shares.refund(alice, 1n, 2n), `${alice.address} has 1 share of asset 1 in its wallet`);
    await badInput(shares.refund(bob, 1n), `${bob.address} has 0 shares of asset 1 in its wallet`);
  });
});

test("on Klever a total that its ledger cannot hold is bad input", async () => {
  const { start } = await shareSaleOn("klever-sandbox");
  await badInput(
    start({ shares: 2n, price: 2n ** 62n }),
    expect.stringMatching(/^the total .* Klever can hold/),
  );
});

test("a frozen holder blocks nobody, keeps their shares, and is refunded once unfrozen", async () => {
  const { chain, shares, token, start, alice, bob, carol } = await shareSaleOn("sandbox");
  await start();
  for (const investor of [alice, bob]) await shares.invest(investor, 1n, 30n);
  await chain.advance(DAY);
  await chain.setFrozen(bob.address, token, true);

  await expect(shares.refund(bob, 1n)).rejects.toBeInstanceOf(RefusedError);
  expect((await shares.refund(alice, 1n)).amount).toBe(30n);
  expect((await shares.finalize(carol, 1n)).burned).toBe(4n);
  await chain.setFrozen(bob.address, token, false);
  expect(await shares.refund(bob, 1n)).toMatchObject({ shares: 3n, amount: 30n });
  expect(await chain.balance(shares.address, token)).toBe(0n);
});
