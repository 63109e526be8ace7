// The Rust debuggers let these payments through, so no shared scenario can attempt them.
import { expect, test } from "vitest";
import { DAY, RefusedError } from "../../index.ts";
import { hubOn } from "./testing/fixture.ts";

test.each(["sandbox", "klever-sandbox"])(
  "on %s a fee receiver who cannot be paid blocks no claim",
  async (network) => {
    const { chain, hub, token, create, owner, alice, bob, carol } = await hubOn(network, {
      serviceFeeBps: 1000n,
    });
    await hub.setSettings(owner, { feeReceiver: hub.location.view });
    const { id } = await create({ hardCap: 100n });
    await hub.pledge(bob, id, 100n);
    expect((await hub.claim(alice, id)).net).toBe(90n);

    await expect(hub.payFees(owner, token)).rejects.toThrow("non payable contract");
    expect([(await hub.owed(token)).fees, await chain.balance(hub.address, token)]).toEqual([10n, 10n]);
    await hub.setSettings(owner, { feeReceiver: carol.address });
    expect(await hub.payFees(carol, token)).toMatchObject({ receiver: carol.address, amount: 10n });
  },
);

test("a frozen backer blocks nobody, and is refunded once unfrozen", async () => {
  const { chain, hub, create, owner, bob, carol } = await hubOn("sandbox");
  const { id: token } = await chain.issue({ ticker: "ICE", decimals: 0, freezable: true });
  const { id } = await create({ token, target: 1000n });
  for (const backer of [bob, carol]) {
    await chain.mint(backer.address, token, 100n);
    await hub.pledge(backer, id, 100n);
  }
  await chain.advance(DAY);
  await chain.setFrozen(bob.address, token, true);

  await expect(hub.refund(owner, id, bob.address)).rejects.toBeInstanceOf(RefusedError);
  expect((await hub.refund(carol, id)).amount).toBe(100n);
  await chain.setFrozen(bob.address, token, false);
  await hub.refund(owner, id, bob.address);
  expect([await chain.balance(bob.address, token), await chain.balance(hub.address, token)]).toEqual([
    100n,
    0n,
  ]);
});
