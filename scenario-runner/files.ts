import { statSync } from "node:fs";
import { isAbsolute } from "node:path";
import { requireFreshFile } from "../interactors/contracts/stale-artifacts.ts";
import { InputError } from "../interactors/values/errors.ts";
import { decodeFileText } from "../interactors/values/file-text.ts";
import { checkJsonLimits, isRecord } from "../interactors/values/json.ts";
import { MAX_SCENARIO_BYTES, sizeLimit } from "../interactors/values/limits.ts";
import { fileProblem, readLocalFile } from "../interactors/values/local-file.ts";

const MAX_CACHE_BYTES = 32 * 2 ** 20;

/** One version of a file. Unchanged content gives the same object, so derived data can be cached by it. */
export interface FileContent {
  readonly path: string;
  readonly bytes: Buffer;
  code?: string;
}

const cache = new Map<string, FileContent>();
let cachedBytes = 0;

/** Reads each file once per scenario. Changes are detected by content, because timestamps can miss a quick edit. */
export class Files {
  readonly #read = new Map<string, FileContent>();
  readonly #onRead: ((path: string) => void) | undefined;

  constructor(onRead?: (path: string) => void) {
    this.#onRead = onRead;
  }

  /** `name` is what errors call the file. A missing file is reported to `onRead` too, since it may appear. */
  read(path: string, name: string, maxBytes: number = MAX_SCENARIO_BYTES): FileContent {
    let content = this.#read.get(path);
    if (!content) {
      this.#onRead?.(path);
      content = addToCache({ path, bytes: readBytes(path, name, maxBytes) });
      requireFreshFile(path, this.#onRead);
      this.#read.set(path, content);
    }
    // The file may have been cached by a read with a higher limit.
    if (content.bytes.length > maxBytes)
      throw new InputError(`${name} is larger than ${sizeLimit(maxBytes)}`);
    return content;
  }

  isCurrent(content: FileContent): boolean {
    try {
      return this.read(content.path, content.path) === content;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
}

/** The code, in hex, in a `.mxsc.json` or `.kleversc.json` file. */
export function codeOf(content: FileContent, name: string): string {
  if (content.code !== undefined) return content.code;
  const text = decodeFileText(content.bytes, name);
  checkJsonLimits(text, name);
  let artifact: unknown;
  try {
    artifact = JSON.parse(text);
  } catch {
    throw new InputError(`${name} is not a built contract: it is not JSON`);
  }
  const code = isRecord(artifact) && artifact.code;
  if (typeof code !== "string" || code.length % 2 !== 0 || /[^0-9a-f]/i.test(code)) {
    throw new InputError(`${name} is not a built contract: it has no "code" in hex`);
  }
  content.code = code.toLowerCase();
  return content.code;
}

function readBytes(path: string, name: string, maxBytes: number): Buffer {
  const problem = problemWith(path);
  if (!problem) return readLocalFile(path, name, maxBytes);
  if (!isAbsolute(name) || name === path) throw new InputError(`cannot read ${name}: ${problem}`);
  throw new InputError(
    `cannot read ${path}: ${problem}. A path in a scenario starts at its file's folder, even one written as ${name}`,
  );
}

/** Only regular files are accepted, because each run reads them again and a pipe or device cannot be reread. */
function problemWith(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? undefined : "it is not a file";
  } catch (error) {
    return fileProblem(error);
  }
}

function addToCache(content: FileContent): FileContent {
  const earlier = cache.get(content.path);
  if (earlier?.bytes.equals(content.bytes)) return earlier;
  cachedBytes += content.bytes.length;
  cache.set(content.path, content);
  if (cachedBytes > MAX_CACHE_BYTES) {
    cache.clear();
    cachedBytes = 0;
  }
  return content;
}
