import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hubCommand, runsCampaignsToTheirEnd } from "../../testing/hub-flow.ts";
import { terminal } from "../../testing/terminal.ts";

const CREATE = "create --title Boat --token TEST --target 100 --deadline 30d";

async function withHub(network = "sandbox", settings = "--service-fee 5% --claim-fee 0.5") {
  const shell = terminal("--network", network);
  await shell.succeed(`hub deploy ${settings}`);
  const refused = async (command, status, message) => {
    const { stderr, ...rest } = await shell.attempt(`hub ${command}`);
    expect([rest.status, stderr]).toEqual([status, expect.stringMatching(message)]);
  };
  return { ...shell, hub: hubCommand(shell), refused };
}

describe.each(["sandbox", "klever-sandbox"])("on %s", (network) => {
  test("campaigns run to their end, and balances match to the last unit", async () => {
    const shell = terminal("--network", network);
    const [native, token] = (await shell.json("sandbox accounts")).tokens.map(({ id, decimals }) => ({
      id,
      decimals: Number(decimals),
    }));
    const balanceOf = async (who, id) => {
      const { items: accounts } = await shell.json("sandbox accounts");
      return BigInt(accounts.find(({ name, address }) => who === name || who === address).balances[id]);
    };
    const passDays = (days) => shell.succeed(`sandbox advance ${days}d`);
    await runsCampaignsToTheirEnd({ shell, native, test: token, balanceOf, passDays });
  });

  test("a creator edits, moves the deadline and closes, and sees the claim before it is sent", async () => {
    const { hub, succeed, attempt, refused } = await withHub(network);
    expect(await succeed(`hub ${CREATE} --logo-url ipfs://logo`)).toMatch(/keeps these fees.*5% of.*0\.5 /s);
    await hub("owner", "edit boat --description Oars");
    await hub("owner", "move-deadline 1 45d");
    await hub("bob", "pledge boat 25");
    expect(await succeed("hub show boat")).toMatch(
      /█{5}░{15}\] 25%.*45 days left.*refunded in full.*ipfs.*│ Oars/s,
    );
    await refused("claim boat", 1, /boat is live until/);
    await refused("close boat", 1, /before the target is met/);
    await hub("bob", "pledge boat 174");
    await hub("owner", "close boat");
    await refused("claim boat --wallet bob", 1, /only the creator of boat/);

    const quote = /Gross +199 .*Service fee +9\.95 .*Net +189\.05 .*Claim fee +0\.5 /s;
    const [before, after] = (await succeed("hub claim boat --dry-run")).split("Dry run");
    expect([before, after]).toEqual([
      expect.stringMatching(quote),
      expect.stringContaining("nothing was signed"),
    ]);
    const { stdout, stderr } = await attempt("hub claim boat --json");
    expect([JSON.parse(stdout).net, stderr]).toEqual(["189050000", expect.stringMatching(quote)]);
    await refused("claim boat", 1, /nothing to claim/);

    await hub("owner", "settings --fee-receiver carol");
    expect((await hub("carol", "pay-fees --token TEST")).done).toMatchObject([{ amount: "9950000" }]);
    expect(await succeed("hub fees --csv")).toMatch(/^token,amount\n(EGLD|KLV),0\.5\n$/);
    expect((await hub("bob", "pay-fees", 1)).failed[0].reason).toContain(
      "only the owner or the fee receiver",
    );
  });

  test("what a pledge is said to allow is what the contract allows", async () => {
    const { hub, refused, succeed } = await withHub(network);
    await hub("owner", `${CREATE} --min-pledge 10`);
    const allowed = async (name) => (await hub(name, "pledges")).items[0].withdrawable;
    await refused("pledge boat 9", 1, /9 TEST-\w+ is below the minimum of 10 /);
    await hub("alice", "pledge boat 30");
    expect(await allowed("alice")).toBe("30000000");
    await refused("withdraw boat 25 --wallet alice", 1, /leaves 5 .*minimum pledge of 10/);
    await hub("bob", "pledge boat 95");
    expect([await allowed("alice"), await allowed("bob")]).toEqual(["20000000", "25000000"]);
    await refused("withdraw boat --wallet bob", 1, /stay met.* at most 25 /);
    await hub("alice", "withdraw boat 20");
    await hub("bob", "withdraw boat 5");
    expect(await succeed("hub pledges --backer bob")).toContain("nothing: the target needs it");
    await refused("refund-all boat", 1, /boat is live until/);
    await hub("owner", "cancel boat");
    expect((await hub("bob", "pledges")).items).toMatchObject([{ refundable: "90000000" }]);
    expect(await hub("carol", "refund boat --backer bob")).toMatchObject({ amount: "90000000" });
    await refused("refund boat --wallet bob", 1, /already refunded/);
  });

  test("lists filter, stop at a limit, and say when they are empty", async () => {
    const { hub, succeed } = await withHub(network, "--page-size 2");
    for (const [command, said] of [
      ["list", "no campaigns"],
      ["creators", "Nobody has created"],
      ["pledges", "pledged to no campaign"],
      ["fees", "No fees"],
      ["pay-fees", "No fees"],
      ["collect", "No bounced payment"],
    ])
      expect(await succeed(`hub ${command}`)).toContain(said);
    for (const name of ["alice", "bob", "alice", "carol", "alice"]) await hub(name, CREATE);
    await hub("alice", "cancel 3");
    const ids = async (flags) => (await hub("owner", `list ${flags}`)).items.map(({ id }) => id).join();
    expect(await ids("--limit 3")).toBe("5,4,3");
    expect(await ids("--status Live --limit 3")).toBe("5,4,2");
    expect(await ids("--creator alice --status live")).toBe("5,1");
    expect((await hub("owner", "creators")).items.map(({ campaignCount }) => campaignCount)).toEqual([
      "1",
      "1",
      "3",
    ]);
    expect(await succeed("hub backers boat-2 --csv")).toBe("address,amount,token,state\n");
  });

  test("strangers' texts stay text, and neither bad bytes nor a missing token break a listing", async () => {
    const { succeed } = await withHub(network);
    const description = `one\nWarning: forged\u001b[2J${" ".repeat(200)}Status`;
    const terms = "--token TEST --target 1 --deadline 1d".split(" ");
    await succeed([
      "hub",
      "create",
      ...terms,
      "--title",
      "=cmd()\u001b[31m\nx",
      "--description",
      description,
    ]);
    await succeed(["hub", "create", ...terms, "--title", "車".repeat(30), "--slug", "cars"]);
    const { now } = JSON.parse(await succeed("sandbox accounts --json"));
    const token = network === "sandbox" ? "NONE-abcdef" : "NONE-ABCD";
    const raw = {
      kind: "AllOrNothing",
      token,
      target: 5,
      hardCap: 0,
      minPledge: 0,
      deadline: Number(now) + 5000,
    };
    const texts = { slug: "bytes", title: "0xff41fe", logoUrl: "", description: "0xc3" };
    await succeed(["call", "createCampaign", "1", JSON.stringify(raw), JSON.stringify(texts)]);

    const list = await succeed("hub list");
    expect(list.split("\n").map((line) => line.split("UTC  ")[1])).toEqual([
      undefined,
      "\ufffdA\ufffd",
      `${"車".repeat(14)}…`,
      "=cmd()\\u001b[31m\\nx",
      undefined,
    ]);
    expect(await succeed("hub list --csv")).toContain(",'=cmd()\\u001b[31m\\nx,");
    expect(await succeed("hub show 1")).toContain("\n  │ one\n  │ Warning: forged\\u001b[2J Status\n");
    expect(await succeed("hub show bytes")).toContain(`there is no fungible token ${token}`);
  });
});

test("create reads a file, and flags override it", async () => {
  const { cwd, hub, refused } = await withHub();
  const write = (fields) => writeFileSync(join(cwd, "van.json"), JSON.stringify(fields));
  const van = {
    title: "Van",
    slug: "a-van",
    token: "TEST",
    target: 12.5,
    hardCap: 20,
    deadline: "9d",
    logoUrl: null,
  };
  write(van);
  expect(await hub("alice", "create --file van.json --hard-cap 30 --kind KeepWhatYouRaise")).toMatchObject({
    slug: "a-van",
    target: "12500000",
    hardCap: "30000000",
    kind: "KeepWhatYouRaise",
  });
  for (const [fields, message] of [
    [{ ...van, hardcap: 1 }, /unknown field "hardcap": use .*hardCap/],
    [{ ...van, target: "1.0000001" }, /van\.json: target 1\.0000001 has 7 decimals/],
    [{ ...van, title: ["Van"] }, /title must be text/],
    [{ ...van, deadline: undefined }, /van\.json: a campaign needs --deadline, or "deadline" in the file/],
    [[van], /a campaign must be an object/],
  ]) {
    write(fields);
    await refused("create --file van.json", 2, message);
  }
});

test("bad input is named, and changes nothing", async () => {
  const { hub, refused, files } = await withHub();
  await hub("owner", CREATE);
  const before = files();
  for (const [command, message] of [
    ["deploy --service-fee 2.5", /--service-fee 2\.5 could be .*2\.5%/],
    ["deploy --service-fee 2.555%", /finer than/],
    ["settings --service-fee 20.01%", /20\.01% is above .* 20%/],
    ["settings --page-size 101", /1 to 100, not 101/],
    ["settings --fee-receiver dave", /--fee-receiver "dave" is not known .*alice/],
    [`refund boat --backer ${"ab".repeat(32)}`, /--backer with this value is not known/],
    [`${CREATE} --kind some`, /--kind "some" is not all-or-nothing or keep-what-you-raise/],
    [`${CREATE} --hard-cap 99`, /hard cap of 99 .* below the target/],
    ["list --limit 0", /--limit must be 1 or more/],
    ["list --status open", /--status "open" is not live, /],
    ["show ship", /no campaign "ship"/],
    ["edit boat", /--description or --logo-url/],
    ["move-deadline boat 366d", /more than 365 days/],
    ["withdraw boat 0", /more than 0/],
  ])
    await refused(command, 2, message);
  expect(files()).toEqual(before);
});

test("an upgradeable hub and an issuer's powers are warned of, and refund-all goes on past a frozen backer", async () => {
  const { succeed, attempt, hub } = await withHub("sandbox", "--upgradeable");
  await succeed("sandbox issue ICE --freezable");
  for (const command of [CREATE.replace("TEST", "ICE"), "pledge boat 1 --dry-run", "show boat"])
    expect(await succeed(`hub ${command}`)).toMatch(/Warning: the contract is upgradeable.*can freeze/s);
  for (const name of ["alice", "bob", "carol"]) await hub(name, "pledge boat 10");
  await succeed("sandbox advance 30d");
  await succeed("sandbox freeze bob --token ICE");

  const { status, stdout } = await attempt("hub refund-all boat");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/Refused: 10 ICE.*frozen.*2 of 3 done/s)]);
  await succeed("sandbox unfreeze bob --token ICE");
  expect(await hub("owner", "refund-all boat")).toMatchObject({ done: [{ amount: "10000000" }], failed: [] });
  expect(await succeed("hub refund-all boat")).toBe("No backer of boat is waiting for a refund.\n");
});
