import { join } from "node:path";
import { networkFolder } from "../../../cli/storage/network-folder.ts";
import { SandboxStore } from "../../../cli/storage/sandbox-store.ts";
import { terminal } from "../../../cli/testing/terminal.ts";
import { findNetwork } from "../../../interactors/chains/networks.ts";
import { CHAIN_KINDS } from "../../../interactors/values/chain-kind.ts";
import { writeFiles } from "../../../scripts/support/files.ts";
import type { Expected } from "../expected.ts";
import { loadSampleSet, SAMPLES, setNumbers } from "../sample-set.ts";

/** Every set's sample of each chain, oldest first. */
export const samples = setNumbers().flatMap((set) => {
  const { files, codes, release } = loadSampleSet(join(SAMPLES, String(set)));
  return CHAIN_KINDS.map((kind) => {
    const text = (path: string) => String(files.get(`${kind}/${path}`));
    const expected: Expected = JSON.parse(text("expected.json"));
    const network = kind === "klever" ? "klever-sandbox" : "sandbox";

    /** A terminal in a copy of a folder that the sample's release left. */
    function unpack(folder = "work") {
      const shell = terminal();
      const prefix = `${kind}/${folder}/`;
      const own = [...files].filter(([path]) => path.startsWith(prefix));
      writeFiles(shell.cwd, new Map(own.map(([path, content]) => [path.slice(prefix.length), content])));
      const sandboxFolder = networkFolder(shell.cwd, findNetwork(network));
      const cutOffFolder = networkFolder(shell.cwd, findNetwork(expected.cutOff.url, kind));
      return {
        ...shell,
        sandboxFolder,
        cutOffFolder,
        outboxFile: join(cutOffFolder, "outbox", `${expected.cutOff.sender}.json`),
        openSandbox: () => new SandboxStore(sandboxFolder).open(kind),
      };
    }
    return { set, kind, release, codes, network, expected, text, unpack };
  });
});

export function newest(kind) {
  const sample = samples.findLast((candidate) => candidate.kind === kind);
  if (!sample) throw new Error("there are no samples: run `npm run samples`");
  return sample;
}
