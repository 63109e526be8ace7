// Reading local files. It needs Node.js, so the web app cannot use it.

export * from "./values/local-file.ts";
