import fc from "fast-check";
import { expect, test } from "vitest";
import { mutatedText } from "../../../tests/helpers/mutations.ts";
import { check, checkAsync } from "../../../tests/helpers/property.ts";
import { formatCall } from "../../abi/text.ts";
import { addressFromBytes, addressToBytes } from "../../values/address.ts";
import { toHex, toUtf8 } from "../../values/bytes.ts";
import { contractAddress, originOf, toTransaction } from "./encoding.ts";
import { innermostError, messageSchema, Trace } from "./trace.ts";

const sender = addressFromBytes(new Uint8Array(32).fill(1), "multiversx");
const to = contractAddress(sender, 0n);
const args = fc.array(fc.uint8Array({ maxLength: 4 }), { maxLength: 4 });

function traceOf(data) {
  return new Trace(sender, [], [messageSchema.parse({ receiver: sender, data })]);
}

test("a call's receiver and endpoint read back from its data, whatever it pays", async () => {
  const amount = fc.bigInt(1n, 10n ** 30n);
  const payment = fc.oneof(
    fc.record({ token: fc.constant("EGLD"), amount }),
    fc.record({ token: fc.constant("CAR-1a2b3c"), nonce: fc.bigInt(0n, 2n), amount }),
  );
  const call = fc.record({
    endpoint: fc.stringMatching(/^[a-z]\w{0,9}$/),
    args,
    payments: fc.oneof(
      fc.array(payment, { maxLength: 2 }),
      fc.array(payment, { maxLength: 20, size: "max" }),
    ),
  });
  const property = fc.asyncProperty(call, async (given) => {
    const { receiver, data } = await toTransaction("D", sender, { kind: "call", to, ...given });
    expect(originOf(sender, receiver.toBech32(), data)).toEqual({ sender, to, endpoint: given.endpoint });
  });
  await checkAsync(property, 100);
});

test("damaged call data still has a sender and a receiver", () => {
  const contract = toHex(addressToBytes(to));
  const data = mutatedText(
    "ESDTTransfer@41@05@66",
    `ESDTNFTTransfer@41@01@05@${contract}@66`,
    `MultiESDTNFTTransfer@${contract}@01@41@@05@66`,
  );
  check(
    fc.property(data, fc.constantFrom(sender, to), (text, receiver) => {
      expect(originOf(sender, receiver, toUtf8(text))).toMatchObject({
        sender,
        to: expect.stringMatching(/^erd1/),
      });
    }),
  );
});

test("results read back from an answer, and a damaged answer gives none that it does not spell", () => {
  check(
    fc.property(args, (given) => void expect(traceOf(formatCall("@6f6b", given)).results()).toEqual(given)),
  );
  check(
    fc.property(mutatedText("@6f6b@2a@@00ff"), (data) => {
      const results = traceOf(data).results();
      return results.length === 0 || formatCall("@6f6b", results) === data;
    }),
  );
});

test("a contract's message reads back from the VM's list of errors", () => {
  check(
    fc.property(fc.string(), (message) => {
      const stack = `\n\truntime.go:1 [execution failed] [f]\n\truntime.go:2 [${message}] [f]`;
      return innermostError(stack) === message;
    }),
  );
});
