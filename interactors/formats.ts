// Versioned stored formats and their validation, which loads zod.

export * from "./contracts/site.ts";
export * from "./values/schema.ts";
export * from "./values/stored.ts";
