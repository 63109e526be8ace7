import { once } from "node:events";
import { copyFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { saveKeyFile } from "../../../cli/commands/wallet/save.ts";
import { AddressBook } from "../../../cli/storage/address-book.ts";
import { accountWalletPath, networkFolder } from "../../../cli/storage/network-folder.ts";
import { unfinishedJobs } from "../../../cli/storage/outbox.ts";
import { startLocalNode } from "../../../engines/local-node.ts";
import { connect } from "../../../interactors/chains/connect.ts";
import { findNetwork } from "../../../interactors/chains/networks.ts";
import type { ChainKind } from "../../../interactors/values/chain-kind.ts";
import { keySigner } from "../../../interactors/wallets/key-signer.ts";
import { toKeystore } from "../../../interactors/wallets/keystore.ts";
import { parseMnemonic } from "../../../interactors/wallets/mnemonic.ts";
import { toPem } from "../../../interactors/wallets/pem.ts";
import { hostIn } from "../../../scripts/support/command.ts";
import { Failure } from "../../../scripts/support/failure.ts";
import { type InterruptedPayment, MNEMONIC, PASSWORD } from "../expected.ts";
import { startKleverWith } from "../klever-network.ts";
import { commandIn } from "./command.ts";
import type { SandboxSample } from "./in-sandbox.ts";

/**
 * Writes key files, a site.json and an interrupted payment to `cwd`. MultiversX uses the local node. Klever uses the
 * mock server with the sandbox's state, which a test can recreate to complete the payment. On MultiversX, `project`
 * gets a command that waits for a signature.
 */
export async function useNetwork(
  cwd: string,
  project: string,
  kind: ChainKind,
  sample: SandboxSample,
): Promise<InterruptedPayment & { readonly payload: string }> {
  const seed = parseMnemonic(MNEMONIC, "the test vector")(kind, 0);
  const sender = keySigner(seed, kind).address;
  const node =
    kind === "klever"
      ? await startKleverWith(sample.snapshot, sender)
      : await startLocalNode({
          environment: process.env,
          seeds: { owner: seed, alice: seed, bob: seed, carol: seed },
        });
  const link = await linkTo(node.url);
  try {
    const network = findNetwork(link.url, kind);
    const folder = networkFolder(cwd, network);
    saveKeyFile(hostIn(cwd), accountWalletPath(cwd, network, "owner"), toPem(seed, kind));
    saveKeyFile(hostIn(cwd), "keys/keystore.json", await toKeystore(seed, kind, PASSWORD));
    saveKeyFile(hostIn(cwd), "keys/mnemonic.txt", `${MNEMONIC}\n`);

    const command = commandIn(cwd, "--network", link.url, "--chain", kind);
    if (kind === "multiversx") {
      const deploy = `crowdfunding deploy --token ${node.testToken} --target 5000 --deadline 60d`;
      await command(deploy);
      await commandIn(
        project,
        "--network",
        link.url,
        "--chain",
        kind,
      )(`${deploy} --wallet ${sender} --unsigned deploy.json`);
    }
    const contracts =
      kind === "klever" ? sample.contracts : new AddressBook(folder, network.name, kind).contracts;
    // A site shows one contract of each kind but crowdfunding.
    const shown = contracts.filter(({ name, kind }) => name === kind || kind === "crowdfunding");
    const settings = `--title Wheels --content-host cars.example --ipfs-gateway https://cars.example${kind === "multiversx" ? ` --walletconnect-project ${"0".repeat(32)}` : ""}`;
    await command(
      `ui --export site ${settings} ${shown.map(({ address }) => `--contract ${address}`).join(" ")}`,
    );
    copyFileSync(join(cwd, "site/site.json"), join(cwd, "site.json"));
    rmSync(join(cwd, "site"), { recursive: true });

    const campaign = contracts[0]?.address;
    link.dropped = kind === "klever" ? "/transaction/broadcast" : "/transaction/send";
    await command(`crowdfunding fund 7 --contract ${campaign} --timeout 1s`, { status: 1 });
    const step = unfinishedJobs(folder)[0]?.steps[0];
    if (!campaign || !step) throw new Failure("The payment that was cut off is not in the outbox.");
    const { chainId } = await connect(node.url, { chain: kind });
    const { hash, payload } = step;
    return {
      url: link.url,
      chainId,
      sender,
      campaign,
      token: node.testToken,
      amount: "7000000",
      hash,
      payload,
    };
  } finally {
    link.close();
    await node.stop();
  }
}

interface Link {
  readonly url: string;
  /** A request for this path is not passed on. */
  dropped?: string;
  close(): void;
}

async function linkTo(target: string): Promise<Link> {
  const server = createServer(async (request, response) => {
    if (request.url === link.dropped) return void response.destroy();
    const headers = { "content-type": "application/json" };
    const reply = await fetch(target + request.url, {
      method: request.method,
      headers,
      body: (await text(request)) || undefined,
    });
    response.writeHead(reply.status, headers).end(await reply.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const link: Link = { url, close: () => server.close().closeAllConnections() };
  return link;
}
