import { Machine } from "./machine.ts";
import { loadSnapshot, parseSnapshot, type SandboxSnapshot, takeSnapshot } from "./snapshot.ts";

/** A `Machine` with snapshots. Code that needs no snapshots starts faster by importing `Machine` directly. */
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
