import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { NPM_BIN, ROOT } from "../../scripts/support/paths.ts";
import { capture } from "../../scripts/support/process.ts";

const OUTPUTS = {
  "campaign.ts": [
    expect.stringMatching(/^Raised 5250\.5 (USD-\w+) of 5000 \1\.$/),
    "Too early: cannot claim before deadline.",
    expect.stringMatching(/^Successful: the owner claims 5250\.5 USD-\w+\.$/),
  ],
  "car.ts": ["Carol pays 5000.", "Alice claims 3000.", "Bob claims 2000."],
};

// An example that is a test runs with the other quick tests.
const scripts = readdirSync(join(ROOT, "examples")).filter((file) => /(?<!\.test)\.ts$/.test(file));

test.each([...new Set([...Object.keys(OUTPUTS), ...scripts])])(
  "examples/%s tells its story",
  async (file) => {
    const output = await capture(join(NPM_BIN, "tsx"), [join("examples", file)]);
    expect(output.split("\n")).toEqual(OUTPUTS[file]);
  },
);
