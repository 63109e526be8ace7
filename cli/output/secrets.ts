const WORDS_IN_A_PHRASE = 8;

/** Whether what was given as a file's name may be a key or a mnemonic instead, and so must not be repeated. */
export function looksLikeSecret(path: string): boolean {
  if (/PRIVATE KEY|\n|^\s*\{|^[a-z0-9+/]{40,}=+$/i.test(path)) return true;
  if (/\.(pem|json|txt)$/i.test(path)) return false;
  const name = path.split(/[\\/]/).at(-1) ?? "";
  return /[a-z0-9+]{40}/i.test(name) || (name.match(/[a-z]{3,}/gi) ?? []).length >= WORDS_IN_A_PHRASE;
}

/** Commander repeats an unknown option in full, be it `--password=…` or a PEM key, which starts with dashes. */
export function withoutSecrets(usageError: string): string {
  if (/^error: unknown option '-(-pass|p)/.test(usageError)) {
    return "error: a password is never an argument: use --password-file, COMMONWHEEL_PASSWORD or the prompt";
  }
  if (/^error: unknown option '---/.test(usageError)) {
    return "error: a key is never an argument: save it in a file and give the file's name";
  }
  return usageError;
}
