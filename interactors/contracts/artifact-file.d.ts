// The type of every `#artifacts/…` import (see package.json). Without it, tsc would copy the artifacts into dist/,
// where they would fall behind each rebuild.
declare const file: { readonly code: string };
export default file;
