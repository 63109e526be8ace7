// Counts the requests that each list needs, against a mock Klever node.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { toPem } from "../../interactors/wallets/pem.ts";
import { Failure } from "../../scripts/support/failure.ts";
import { type KleverServer, startKleverServer } from "../../tests/helpers/klever-server.ts";
import { commonwheel, inTemporaryFolder } from "../command.ts";
import type { Figure } from "../figure.ts";
import { PAGE } from "../gas/workloads/common.ts";
import { fillMarket, type Market } from "./market.ts";
import { firstPageScript, samplesTime, showCampaigns } from "./web.ts";

interface Fixture {
  readonly server: KleverServer;
  readonly market: Market;
  /** A working directory that contains alice.pem. */
  readonly folder: string;
}

interface List {
  readonly what: string;
  /** Reads every page of the list, and resolves to the number of rows shown. */
  show(fixture: Fixture): Promise<number>;
}

const FEW = 10;
const MANY = 250;

const LISTS: readonly List[] = [
  commandList("hub list", "hub"),
  commandList("hub backers 1", "hub"),
  commandList("shares list", "shareSale"),
  commandList("rewards list", "rewards"),
  // A Klever node returns one asset's balance per request, so this list misses its target on Klever.
  commandList("rewards holdings --wallet alice.pem", "rewards"),
  commandList("rental cars", "rental"),
  commandList("rental history --car 1", "rental"),
  {
    what: "the web app's campaigns",
    show: ({ server, market }) => showCampaigns(server.url, market.hub.location),
  },
];

export async function measureLists(): Promise<Figure[]> {
  const figures = await withFixture(FEW, (small) =>
    withFixture(MANY, async (large) => {
      const counted: Figure[] = [];
      for (const list of LISTS)
        counted.push(figureOf(list, await requests(list, small, FEW), await requests(list, large, MANY)));
      return counted;
    }),
  );
  return [...figures, await firstPageScript(), await samplesTime()];
}

function commandList(line: string, contract: Exclude<keyof Market, "shareToken">): List {
  return {
    what: line.replace(/ (--|\d).*/, ""),
    async show({ server, market, folder }): Promise<number> {
      const where = `--contract ${market[contract].address} --network ${server.url} --chain ${server.kind}`;
      const { stdout } = await commonwheel(`${line} ${where} --csv`, folder);
      const [_header, ...rows] = stdout.trimEnd().split("\n");
      return rows.length;
    },
  };
}

async function withFixture<T>(rows: number, work: (fixture: Fixture) => Promise<T>): Promise<T> {
  const server = await startKleverServer();
  try {
    const market = await fillMarket(server, rows);
    return await inTemporaryFolder((folder) => {
      writeFileSync(join(folder, "alice.pem"), toPem(server.seeds.alice, server.kind), { mode: 0o600 });
      return work({ server, market, folder });
    });
  } finally {
    await server.stop();
  }
}

async function requests({ what, show }: List, fixture: Fixture, rows: number): Promise<number> {
  let count = 0;
  fixture.server.tamper(() => count++);
  const shown = await show(fixture);
  if (shown !== rows) throw new Failure(`${what} showed ${shown} rows, not ${rows}.`);
  return count;
}

function figureOf({ what }: List, few: number, many: number): Figure {
  // A page's milestones, escrows, policies or reviews come from a second view.
  const more = 2 * (Math.ceil(MANY / PAGE) - Math.ceil(FEW / PAGE));
  return {
    what: `${what}, ${MANY} rows`,
    measured: `${many} requests`,
    comparison: `${FEW} rows: ${few} requests`,
    target: { text: `at most ${more} more: two for each page of ${PAGE}`, met: many - few <= more },
  };
}
