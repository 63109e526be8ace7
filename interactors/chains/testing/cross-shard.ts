import { beforeAll, expect, test } from "vitest";
import { contract, give } from "../../../sandbox/testing/wat.ts";
import { DAY, Rewards, ShareSale } from "../../index.ts";
import { addressToBytes } from "../../values/address.ts";
import { fromUtf8, toHex, toUtf8 } from "../../values/bytes.ts";
import { issueToken, setFrozen } from "../multiversx/testing/tokens.ts";
import { TOKEN_SYSTEM } from "../multiversx/token-system.ts";

const FLAGS = { upgradeable: false, readable: true, payable: false, payableByContracts: false };

// The sender's arguments are the receiver, in buffer -1, and its function, in -2. It passes on what it was paid.
const READ = `(drop (mBufferGetArgument #0 #-1)) (drop (mBufferGetArgument #1 #-2))
  (bigIntGetCallValue #-3) (managedGetMultiESDTCallValue #-4)`;
// Its callback stores a list of its arguments, and its call value.
const NOTE_ANSWER = `(local $index i32) (drop (mBufferSetBytes #-2 'ran'))
  (block $done (loop $next
    (br_if $done (i32.ge_u (local.get $index) (getNumArguments)))
    (drop (mBufferGetArgument (local.get $index) #-1)) (managedBufferToHex #-1 #-1)
    (drop (mBufferAppendBytes #-2 ',')) (drop (mBufferAppend #-2 #-1))
    (local.set $index (i32.add (local.get $index) #1)) (br $next)))
  (bigIntGetCallValue #-1) (bigIntToString #-1 #-1)
  (drop (mBufferAppendBytes #-2 ' with ')) (drop (mBufferAppend #-2 #-1)) (drop (mBufferStorageStore @'noted' #-2))`;
const SENDER = contract("multiversx", {
  promise: `${READ} (drop (managedCreateAsyncCall #-1 #-3 #-2 (mBufferNew) 'note' 'note' #9000000L #3000000L @''))`,
  send: `${READ} (drop (managedMultiTransferESDTNFTExecute #-1 #-4 #9000000L #-2 (mBufferNew)))`,
  note: NOTE_ANSWER,
  noted: `(drop (mBufferStorageLoad @'noted' #0)) ${give("#0")}`,
});
const RECEIVER = contract("multiversx", {
  keep: "(finish 'thanks')",
  refuse: "(signalError 'no')",
  change:
    "(managedCaller #0) (drop (managedTransferValueExecute #0 %2 #0L (mBufferNew) (mBufferNew))) (finish 'lost')",
});

/**
 * What MultiversX does across shards. Bob must be in another shard than the owner. The world's `sendAnyway` sends a
 * transaction even if a simulation shows that it will bounce.
 */
export function behavesAcrossShards(open) {
  let world: Awaited<ReturnType<typeof open>>;
  let receiver: string;
  const deploy = async (deployer, code) =>
    (await world.chain.send(deployer, { kind: "deploy", code, flags: FLAGS, args: [], payments: [] }))
      .deployed;
  beforeAll(async () => {
    world = await open();
    receiver = await deploy(world.bob, RECEIVER);
  });

  /** Has a new contract pass on 5 of a token. Returns how it ended, what its callback noted, and who has the money. */
  async function passOn(endpoint, token, to, func) {
    const { chain, owner } = world;
    const sender = await deploy(owner, SENDER);
    const before = await chain.balance(to, token);
    const args = [addressToBytes(to), toUtf8(func)];
    const request = { kind: "call", to: sender, endpoint, args, payments: [{ token, amount: 5n }] };
    const failure = await world.sendAnyway(owner, request).then(
      () => undefined,
      (error) => (error.name === "RefusedError" && error.hash ? error.reason : Promise.reject(error)),
    );
    const [noted] = await chain.query(sender, "noted", []);
    return {
      failure,
      callback: fromUtf8(noted) || undefined,
      kept: await chain.balance(sender, token),
      arrived: (await chain.balance(to, token)) - before,
    };
  }

  test("a promise's callback gets the results", async () => {
    expect(await passOn("promise", "EGLD", receiver, "keep")).toEqual({
      callback: `ran,00,${toHex(toUtf8("thanks"))} with 0`,
      kept: 0n,
      arrived: 5n,
    });
  });

  test("a promise's callback gets what the receiver paid back, in place of the results", async () => {
    expect(await passOn("promise", "EGLD", receiver, "change")).toEqual({
      callback: "ran, with 2",
      kept: 2n,
      arrived: 3n,
    });
  });

  test.each([
    ["refuse", "no"],
    ["missing", "invalid function (not found)"],
  ])("a promise to %s bounces, and its callback gets the error and the money", async (func, answer) => {
    expect(await passOn("promise", "EGLD", receiver, func)).toEqual({
      failure: answer,
      callback: `ran,04,${toHex(toUtf8(answer))} with 5`,
      kept: 5n,
      arrived: 0n,
    });
  });

  test("tokens reach a user, and a contract's endpoint", async () => {
    expect(await passOn("send", world.token, world.bob.address, "")).toEqual({ kept: 0n, arrived: 5n });
    expect(await passOn("send", world.token, receiver, "keep")).toEqual({ kept: 0n, arrived: 5n });
  });

  test.each([
    ["refuse", "no"],
    ["", "sending value to non payable contract"],
  ])("tokens for the endpoint '%s' bounce, and the call that sent them stands", async (func, failure) => {
    expect(await passOn("send", world.token, receiver, func)).toEqual({ failure, kept: 5n, arrived: 0n });
  });

  test("the system contract describes a token, and a contract can read its own record of it", async () => {
    const { chain, owner } = world;
    const token = await issueToken(chain, owner, {
      ticker: "DESC",
      decimals: 2,
      supply: 700n,
      freezable: true,
    });
    const [name, type, issuer, ...rest] = await chain.query(TOKEN_SYSTEM, "getTokenProperties", [
      toUtf8(token),
    ]);
    expect([fromUtf8(name), fromUtf8(type), toHex(issuer)]).toEqual([
      "DESC",
      "FungibleESDT",
      toHex(addressToBytes(owner.address)),
    ]);
    expect(rest.map(fromUtf8).join(" ")).toBe(
      "700 0 NumDecimals-2 IsPaused-false CanUpgrade-false CanMint-false CanBurn-false CanChangeOwner-false CanPause-false CanFreeze-true " +
        "CanWipe-false CanAddSpecialRoles-true CanTransferNFTCreateRole-false NFTCreateStopped-false NumWiped-0",
    );

    const to = await deploy(
      owner,
      contract("multiversx", { read: `(drop (mBufferStorageLoad @'ELRONDesdt${token}' #0)) ${give("#0")}` }),
    );
    const { results } = await chain.send(owner, {
      kind: "call",
      to,
      endpoint: "read",
      args: [],
      payments: [{ token, amount: 300n }],
    });
    expect(results.map(toHex)).toEqual(["120300012c"]);
  });

  test("a claim that bounces from a frozen holder stays owed, and is collected later", async () => {
    const { chain, owner, bob } = world;
    const token = await issueToken(chain, owner, {
      ticker: "ICE",
      decimals: 0,
      supply: 5000n,
      freezable: true,
    });
    const shares = await ShareSale.deploy(chain, owner);
    await shares.issue(owner, { name: "CarShares", ticker: "CAR" });
    const deadline = (await chain.now()) + DAY;
    await shares.start(owner, { name: "Van", token: world.token, price: 1n, shares: 10n, deadline });
    await shares.invest(bob, 1n, 10n);
    await shares.withdraw(owner, 1n);
    const rewards = await Rewards.deploy(chain, owner, shares.address);
    await rewards.openPool(owner, 1n, { token, releasePeriod: 0n });
    await rewards.lock(bob, 1n);
    await rewards.deposit(owner, 1n, 5000n);

    await setFrozen(chain, owner, bob.address, token, true);
    const bounce = { token, nonce: 0n, amount: 5000n };
    await expect(rewards.claim(bob, 1n)).rejects.toMatchObject({ name: "BouncedError", bounce });
    expect(await chain.balance(rewards.address, token)).toBe(5000n);
    await setFrozen(chain, owner, bob.address, token, false);
    await rewards.collectBounced(bob, token);
    expect(await chain.balance(bob.address, token)).toBe(5000n);
  });
}
