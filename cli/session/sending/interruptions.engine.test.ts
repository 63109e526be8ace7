import { describe } from "vitest";
import { survivesInterruptions } from "../../testing/interruptions.ts";

describe("on the real node", () => survivesInterruptions("multiversx"));
