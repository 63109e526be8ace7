import { concatBytes } from "./bytes.ts";

/** The bytes of an answer, or nothing once they pass `mostBytes`. A stated length may be absent, or before unzipping. */
export async function readBody(response: Response, mostBytes: number): Promise<Uint8Array | undefined> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let length = 0; length <= mostBytes; ) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return concatBytes(chunks);
    chunks.push(chunk);
    length += chunk.length;
  }
  await reader?.cancel();
  return undefined;
}
