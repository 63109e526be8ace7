import { Machine } from "./machine.ts";
import { loadSnapshot, parseSnapshot, type SandboxSnapshot, takeSnapshot } from "./snapshot.ts";

/** A machine that can be saved and restored. Whatever needs neither starts sooner with `Machine` alone. */
export class Sandbox extends Machine {
  static restore(value: unknown): Sandbox {
    const snapshot = parseSnapshot(value);
    const sandbox = new Sandbox(snapshot.chain, { systemContracts: snapshot.systemContracts ?? true });
    loadSnapshot(sandbox.world, snapshot);
    return sandbox;
  }

  snapshot(): SandboxSnapshot {
    return takeSnapshot(this.world);
  }
}
