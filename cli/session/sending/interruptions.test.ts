import { describe } from "vitest";
import { survivesInterruptions } from "../../testing/interruptions.ts";

describe("on the Klever test server", () => survivesInterruptions("klever"));
