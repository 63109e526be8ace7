import { describe, expect, test } from "vitest";
import { CampaignHub, DAY, InputError } from "../../index.ts";
import { hubOn } from "./testing/fixture.ts";

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  const world = (settings) => hubOn(network, settings);

  const settings =
    (change) =>
    ({ hub, owner }) =>
      hub.setSettings(owner, change);
  const campaign =
    (change) =>
    ({ create }) =>
      create(change);
  const mistakes = [
    ["the service fee must be 0 to 2000 basis points (20%), not 2001", settings({ serviceFeeBps: 2001n })],
    ["the service fee must be 0 to 2000 basis points (20%), not -1", settings({ serviceFeeBps: -1n })],
    ["the claim fee must be more than 0, not -0.0", settings({ claimFee: -1n })],
    ["the page size must be 1 to 100, not 0", settings({ pageSize: 0n })],
    [
      "the page size must be 1 to 100, not 101",
      ({ chain, owner }) => CampaignHub.deploy(chain, owner, { pageSize: 101n }),
    ],
    ["the title cannot be empty", campaign({ title: "" })],
    ["the title has 102 bytes, and may have 100", campaign({ title: "é".repeat(51) })],
    ["the logo's URL has 257 bytes, and may have 256", campaign({ logoUrl: "x".repeat(257) })],
    [
      "the description has 2001 bytes, and may have 2000",
      ({ hub, alice }) => hub.edit(alice, 1n, { description: "x".repeat(2001) }),
    ],
    ...["abc", "2027", "Vans", "a--b", "-van", "van-"].map((slug) => [
      `"${slug}" is not a slug: use 4 to 64`,
      campaign({ slug }),
    ]),
    ["is not a slug", campaign({ slug: "x".repeat(65) })],
    ["is not a token", campaign({ token: "NOPE" })],
    ["the target must be more than 0", campaign({ target: 0n })],
    [
      "the target must be a bigint in the token's smallest unit, but it is the number 12.5",
      campaign({ target: 12.5 }),
    ],
    ["the hard cap must be more than 0", campaign({ hardCap: -1n })],
    ["the minimum pledge must be more than 0", campaign({ minPledge: -1n })],
    [/the hard cap of 0.000099 TEST\S* is below the target of 0.0001 TEST/, campaign({ hardCap: 99n })],
    [
      /the minimum pledge of 0.000101 TEST\S* is above the hard cap of 0.0001 TEST/,
      campaign({ hardCap: 100n, minPledge: 101n }),
    ],
    ["looks like Unix seconds", campaign({ deadline: 1_893_456_000 })],
    ["is not in the future", ({ create, now }) => create({ deadline: now })],
    [
      "is more than 365 days after the campaign's creation",
      ({ create, now }) => create({ deadline: now + 365n * DAY + 1n }),
    ],
    ["is not in the future: on", ({ hub, alice, now }) => hub.moveDeadline(alice, 1n, now)],
    ["the pledge must be more than 0", ({ hub, bob }) => hub.pledge(bob, 1n, 0n)],
    ...(network === "klever-sandbox"
      ? [["is more than Klever can hold", campaign({ target: 2n ** 63n })]]
      : ["target", "hardCap", "minPledge"].map((term) => [
          "does not fit in 256 bits",
          campaign({ [term]: 2n ** 256n }),
        ])),
  ];

  test.each(mistakes)("before anything is sent: %s", async (message, act) => {
    const it = await world();
    await it.create();
    const sent = it.chain.history.length;
    const attempt = act(it);
    await expect(attempt).rejects.toThrow(InputError);
    await expect(attempt).rejects.toThrow(message);
    expect(it.chain.history.length).toBe(sent);
  });

  test("the early checks let every limit itself through, and count the year from the creation", async () => {
    const { chain, hub, create, now, alice } = await world({ serviceFeeBps: 2000n, pageSize: 100n });
    const texts = {
      title: "é".repeat(50),
      slug: "x".repeat(64),
      logoUrl: "x".repeat(256),
      description: "x".repeat(2000),
    };
    const terms = { hardCap: 100n, minPledge: 100n, deadline: now + 365n * DAY };
    await create({ ...texts, ...terms });
    expect(await hub.campaign(1n)).toMatchObject({ ...texts, ...terms });
    await chain.advance(DAY);
    await expect(hub.moveDeadline(alice, 1n, terms.deadline + 1n)).rejects.toThrow("the latest is");
  });
});
