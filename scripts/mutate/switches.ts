// One build holds every mutant, each behind a switch. A number in the wasm's data says which is on.
import { Failure } from "../support/failure.ts";
import type { Files } from "../support/files.ts";
import type { Mutant } from "./mutants.ts";

/** Comes just before the number, so that it can be found in the built code. */
const MARK = "the spoiled guard is";

/** Every contract depends on this crate. */
const SHARED_CRATE = "contracts/chain/src/lib.rs";

/** The read is volatile, or the compiler would work out every switch from the number that it sees here. */
const SWITCH = `
extern crate self as chain;

#[repr(C)]
struct Marked([u8; ${MARK.length}], u32);

static SPOILED: Marked = Marked(*b"${MARK}", u32::MAX);

#[inline(never)]
pub fn spoiled(number: u32) -> bool {
    unsafe { core::ptr::read_volatile(&SPOILED.1) == number }
}
`;

export function withSwitches(files: Files, mutants: readonly Mutant[]): Files {
  return new Map(
    [...files].map(([file, content]) => {
      const own = mutants.filter((mutant) => mutant.file === file);
      const source = applyEdits(content.toString(), own);
      return [file, Buffer.from(file === SHARED_CRATE ? source + SWITCH : source)];
    }),
  );
}

/** A copy of `code` in which the mutant with this number is on. */
export function switchOn(code: Buffer, number: number): Buffer {
  const at = code.indexOf(MARK);
  if (at < 0 || at !== code.lastIndexOf(MARK)) {
    throw new Failure(`A spoiled build must hold "${MARK}" exactly once, and one does not.`);
  }
  const patched = Buffer.from(code);
  patched.writeUInt32LE(number, at + MARK.length);
  return patched;
}

interface Edit {
  readonly at: number;
  readonly text: string;
  readonly removes?: number;
  /** Orders the edits at one place, so that switches nest as their expressions do. */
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

function editsFor({ number, span: { start, end }, becomes, bodyAt }: Mutant): Edit[] {
  const isOn = `::chain::spoiled(${number})`;
  const length = end - start;
  if (bodyAt !== undefined) {
    // The check is what both frameworks make of the attribute.
    const check = `if !${isOn} { self.blockchain().check_caller_is_owner(); }`;
    return [
      { at: start, text: "", removes: length, rank: 0 },
      { at: bodyAt, text: check, rank: Number.MIN_SAFE_INTEGER },
    ];
  }
  return [
    { at: start, text: `(if ${isOn} { ${becomes} } else { `, rank: -length },
    { at: end, text: becomes ? " })" : "; })", rank: length },
  ];
}
