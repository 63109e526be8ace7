import { expect, test } from "vitest";
import { CommonwheelError } from "../interactors/values/errors.ts";
import { temporaryFolder } from "../tests/helpers/temporary.ts";
import { EngineError, ensureEngine, GO_VM } from "./go-engine.ts";

test("without Go and without a cached engine, the error says what to install", async () => {
  const environment = { COMMONWHEEL_CACHE: temporaryFolder(), PATH: temporaryFolder() };
  const attempt = ensureEngine(GO_VM, { environment });
  await expect(attempt).rejects.toThrow(EngineError);
  await expect(attempt).rejects.toThrow(CommonwheelError);
  await expect(attempt).rejects.toThrow(/production VM .* no working `go` on the PATH. Install Go/);
});

test("an engine whose module is absent is an error that names the folder", async () => {
  const module = temporaryFolder();
  await expect(ensureEngine({ ...GO_VM, module }, { environment: {} })).rejects.toThrow(
    `${module} has no go.mod`,
  );
});
