import { describe, expect, test } from "vitest";
import { fromHex } from "../bytes.ts";
import { CHAINS, hexOf, STATUS, shown } from "../testing/fixtures.ts";
import { give, giveNumber, run } from "../testing/wat.ts";
import { HOOK_SIGNATURES } from "../wasm/hook-signatures.ts";
import { HOOKS } from "./index.ts";

test("every implemented hook is one of a chain's, and takes no more than the VM passes", () => {
  for (const [name, hook] of Object.entries(HOOKS)) {
    const signature = HOOK_SIGNATURES.multiversx.get(name) ?? HOOK_SIGNATURES.klever.get(name);
    // One that only refuses names no parameters.
    const takesFewer = hook.length === 0 || /^[^)]*\.\.\./.test(String(hook));
    expect(signature?.indexOf(":"), name)[takesFewer ? "toBeGreaterThanOrEqual" : "toBe"](hook.length - 1);
  }
});

describe.each(CHAINS)("on %s", (chain) => {
  test.each([
    ["Add #-1 %127 %1", ["0080"]],
    ["Sub #-1 %0 %128", ["80"]],
    ["Sub #-1 %0 %129", ["ff7f"]],
    ["Mul #-1 %4294967296 %4294967296", ["010000000000000000"]],
    ["TDiv #-1 %-7 %2", ["fd"]],
    ["TMod #-1 %-7 %2", ["ff"]],
    ["EDiv #-1 %-7 %2", ["fc"]],
    ["EMod #-1 %-7 %-2", ["01"]],
    ["Pow #-1 %2 %8", ["0100"]],
    ["Pow #-1 %0 %0", ["01"]],
    ["Pow #-1 %-1 %1001", ["ff"]],
    ["Sqrt #-1 %99", ["09"]],
    ["Sqrt #-1 %0", [""]],
    ["Abs #-1 %-5", ["05"]],
    ["Neg #-1 %5", ["fb"]],
    ["Not #-1 %5", ["fa"]],
    ["And #-1 %12 %10", ["08"]],
    ["Or #-1 %12 %10", ["0e"]],
    ["Xor #-1 %12 %10", ["06"]],
    ["Shl #-1 %1 #9", ["0200"]],
    ["Shr #-1 %9 #1", ["04"]],
    ["Add #-1 #-1 %3", ["03"]],
    ["SetSignedBytes #-1 '\\ff\\ff'", ["ff"]],
    ["SetUnsignedBytes #-1 '\\ff'", ["00ff"]],
    ["TDiv #-1 %1 %0", "division by 0"],
    ["EMod #-1 %1 %0", "division by 0"],
    ["Sqrt #-1 %-1", "bad bounds (lower)"],
    ["Pow #-1 %2 %-1", "bad bounds (lower)"],
    ["And #-1 %-1 %1", "bitwise operations only allowed on positive integers"],
    ["Shl #-1 %1 #-1", "bitwise shift operations only allowed on positive integers and by a positive amount"],
    ["Add #-1 #-2 %1", "no bigInt under the given handle"],
  ])("bigInt%s gives %j", (operation, expected) => {
    expect(shown(run(chain, `(bigInt${operation}) (bigIntFinishSigned #-1)`))).toEqual(expected);
  });

  test.each([
    ["(bigIntCmp %1 %2)", ["ff"]],
    ["(bigIntSign %0)", [""]],
    ["(bigIntLog2 %256)", ["08"]],
    ["(bigIntLog2 %0)", ["ff"]],
    ["(bigIntUnsignedByteLength %255)", ["01"]],
    ["(bigIntSignedByteLength %255)", ["02"]],
    ["(bigIntSignedByteLength %-128)", ["01"]],
    ["(mBufferEq @'ab' @'ab')", ["01"]],
    ["(mBufferEq @'ab' @'abc')", [""]],
    ["(mBufferGetByteSlice @'abc' #1 #2 #0)", [""]],
    ["(mBufferGetByteSlice @'abc' #2 #2 #0)", ["01"]],
    ["(mBufferCopyByteSlice @'abc' #-1 #1 #9)", ["01"]],
    ["(mBufferSetByteSlice @'abc' #3 #1 #0)", ["01"]],
    ["(mBufferGetLength (mBufferNewFromBytes #65530 #100))", ["06"]],
    ["(mBufferGetLength #9)", "no managed buffer under the given handle"],
    ["(mBufferNewFromBytes #65537 #1)", "mem load: bad bounds"],
    ["(mBufferNewFromBytes #0 #-1)", "argument out of range"],
    ["(mBufferGetBytes @'ab' #65535)", "bad bounds (upper)"],
    ["(mBufferGetBytes @'ab' #-1)", "bad bounds (lower)"],
  ])("%s gives %j", (expression, expected) => {
    expect(shown(run(chain, giveNumber(expression)))).toEqual(expected);
  });

  test("a buffer is appended to, patched and cut, and earlier results keep their bytes", () => {
    const body = `(drop (mBufferSetBytes #-1 'ab')) (drop (mBufferAppendBytes #-1 'c')) ${give("#-1")}
      (drop (mBufferAppend #-1 #-1)) (drop (mBufferSetByteSlice #-1 #1 #1 #0)) ${give("#-1")}
      (drop (mBufferCopyByteSlice #-1 #2 #3 #-1)) (managedBufferToHex #-1 #-1) ${give("#-1")}`;
    expect(shown(run(chain, body))).toEqual(["616263", "610063616263", hexOf("636162")]);
  });

  test("a long list is built and read at a cost that grows with its length alone", () => {
    const body = `(local $n i32) (drop (mBufferSetBytes #-1 ''))
      (loop $more
        (i32.store #0 (local.get $n)) (drop (mBufferAppendBytes #-1 #0 #4))
        (drop (mBufferGetByteSlice #-1 #0 #4 #8))
        (br_if $more (i32.lt_u (local.tee $n (i32.add (local.get $n) #1)) #20000)))
      (drop (mBufferCopyByteSlice #-1 #79992 #8 #-2)) ${give("#-2")}`;
    expect(shown(run(chain, body))).toEqual(["1e4e00001f4e0000"]);
  });

  test.each([
    ["(smallIntFinishUnsigned (smallIntGetUnsignedArgument #0))", "ffffffffffffffff", ["ffffffffffffffff"]],
    [
      "(smallIntFinishUnsigned (smallIntGetUnsignedArgument #0))",
      "010000000000000000",
      "argument out of range",
    ],
    ["(smallIntFinishSigned (smallIntGetSignedArgument #0))", "ffff80", ["80"]],
    ["(drop (smallIntGetSignedArgument #1))", "", "argument index out of range"],
    ["(drop (getArgumentLength #1))", "", "invalid argument"],
    ["(drop (mBufferGetArgument #-1 #0))", "", "argument out of range"],
    ["(finish #0 (getArgument #0 #0))", "00ab", ["00ab"]],
    ["(bigIntGetUnsignedArgument #0 #0) (bigIntFinishUnsigned #0)", "0080", ["80"]],
    [`(bigIntGetSignedArgument #0 #0) (bigIntToString #0 #0) ${give("#0")}`, "80", [hexOf("-128")]],
    [
      "(bigIntGetUnsignedArgument #0 #0) (drop (bigIntGetInt64 #0))",
      "8000000000000000",
      "big int cannot be represented as int64",
    ],
  ])("%s with the argument %s gives %j", (body, argument, expected) => {
    expect(shown(run(chain, body, { args: [fromHex(argument)] }))).toEqual(expected);
  });

  test("results can be read back and removed", () => {
    const body = `(finish 'a') (cleanReturnData) (finish 'b') (finish 'c') (deleteFromReturnData #0)
      (managedGetReturnData #0 #0) ${give("#0")} ${giveNumber("(getNumReturnData)")}`;
    expect(shown(run(chain, body))).toEqual(["63", "63", "02"]);
  });

  test("the contract's own error has another code than a hook's, and no results", () => {
    const { user, failed } = STATUS[chain];
    expect(run(chain, "(finish 'a') (signalError 'no')")).toMatchObject({
      status: user,
      message: "no",
      results: [],
    });
    expect(run(chain, "(managedSignalError @'caf\\c3\\a9')")).toMatchObject({
      status: user,
      message: "café",
    });
    expect(run(chain, "(managedSignalError #5)").status).toBe(failed);
  });
});

test.each([
  ["(smallIntFinishUnsigned (mBufferToSmallIntUnsigned @'\\00\\ff'))", ["ff"]],
  ["(smallIntFinishSigned (mBufferToSmallIntSigned @'\\ff\\ff'))", ["ff"]],
  ["(drop (mBufferToSmallIntUnsigned @'123456789'))", "bytes cannot be parsed as uint64"],
  [`(mBufferFromSmallIntUnsigned #0 #-1L) ${give("#0")}`, ["ffffffffffffffff"]],
  [`(mBufferFromSmallIntSigned #0 #-1L) ${give("#0")}`, ["ff"]],
])("on multiversx %s gives %j", (body, expected) => {
  expect(shown(run("multiversx", body))).toEqual(expected);
});
