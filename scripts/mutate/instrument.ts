// Compiles all mutants into one build, a technique known as mutant schemata. Each mutant is wrapped in an
// `if`, and a number in the wasm's data section selects the active one.
import { Failure } from "../support/failure.ts";
import type { Files } from "../support/files.ts";
import type { Mutant } from "./mutants.ts";

/** Precedes the active mutant's number, so that the number can be found in the compiled code. */
const MARKER = "the active mutant is";

/** Every contract depends on this crate. */
const SHARED_CRATE = "contracts/chain/src/lib.rs";

/** The read is volatile, because otherwise the compiler would treat the number as a constant and remove every mutant. */
const RUNTIME = `
extern crate self as chain;

#[repr(C)]
struct Marked([u8; ${MARKER.length}], u32);

static ACTIVE_MUTANT: Marked = Marked(*b"${MARKER}", u32::MAX);

#[inline(never)]
pub fn is_active_mutant(number: u32) -> bool {
    unsafe { core::ptr::read_volatile(&ACTIVE_MUTANT.1) == number }
}
`;

/** Returns the sources with every mutant added, and none active. */
export function instrument(files: Files, mutants: readonly Mutant[]): Files {
  return new Map(
    [...files].map(([file, content]) => {
      const own = mutants.filter((mutant) => mutant.file === file);
      const source = applyEdits(content.toString(), own);
      return [file, Buffer.from(file === SHARED_CRATE ? source + RUNTIME : source)];
    }),
  );
}

/** A copy of `code` in which the mutant with this number is active. */
export function activateMutant(code: Buffer, number: number): Buffer {
  const at = code.indexOf(MARKER);
  if (at < 0 || at !== code.lastIndexOf(MARKER)) {
    throw new Failure(`An instrumented build must contain the marker "${MARKER}" exactly once.`);
  }
  const patched = Buffer.from(code);
  patched.writeUInt32LE(number, at + MARKER.length);
  return patched;
}

interface Edit {
  readonly at: number;
  readonly text: string;
  readonly removes?: number;
  /** Orders the edits at one offset, so that the added `if`s nest as their expressions do. */
  readonly rank: number;
}

function applyEdits(source: string, mutants: readonly Mutant[]): string {
  let result = "";
  let done = 0;
  for (const { at, text, removes = 0 } of mutants
    .flatMap(editsFor)
    .sort((a, b) => a.at - b.at || a.rank - b.rank)) {
    result += source.slice(done, at) + text;
    done = at + removes;
  }
  return result + source.slice(done);
}

function editsFor({ number, span: { start, end }, replacement, bodyAt }: Mutant): Edit[] {
  const isActive = `::chain::is_active_mutant(${number})`;
  const length = end - start;
  if (bodyAt !== undefined) {
    // Both frameworks expand the attribute to this check.
    const check = `if !${isActive} { self.blockchain().check_caller_is_owner(); }`;
    return [
      { at: start, text: "", removes: length, rank: 0 },
      { at: bodyAt, text: check, rank: Number.MIN_SAFE_INTEGER },
    ];
  }
  return [
    { at: start, text: `(if ${isActive} { ${replacement} } else { `, rank: -length },
    { at: end, text: replacement ? " })" : "; })", rank: length },
  ];
}
