import { bundleCli } from "./cli.ts";

await bundleCli({ write: true });
