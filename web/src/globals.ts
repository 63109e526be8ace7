// Runs before any library does.

import { Buffer } from "buffer";
import * as z from "zod";

// sdk-core expects Node's.
Object.assign(globalThis, { Buffer });
// The content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });
