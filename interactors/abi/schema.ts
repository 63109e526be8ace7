import * as z from "zod";

const docs = z.array(z.string()).default([]);
const field = z.object({ name: z.string(), type: z.string(), docs });
const parameters = z.array(z.object({ name: z.string().optional(), type: z.string() })).default([]);
const signature = {
  docs,
  inputs: parameters,
  outputs: parameters,
  payableInTokens: z.array(z.string()).default([]),
};

const typeDefinition = z.object({
  type: z.string(),
  docs,
  fields: z.array(field).default([]),
  variants: z
    .array(
      z.object({
        name: z.string(),
        docs,
        discriminant: z.coerce.number().int().min(0).max(255).optional(),
        fields: z.array(field).default([]),
      }),
    )
    .default([]),
});

/** The parts of an `.abi.json` file that are read. Both frameworks write this form. */
export const abiSchema = z.object({
  name: z.string().default("the contract"),
  docs,
  buildInfo: z.object({ framework: z.object({ name: z.string() }).optional() }).optional(),
  constructor: z.object(signature).optional(),
  upgradeConstructor: z.object(signature).optional(),
  endpoints: z.array(
    z.object({
      ...signature,
      name: z.string(),
      mutability: z.string().optional(),
      onlyOwner: z.boolean().default(false),
    }),
  ),
  events: z
    .array(
      z.object({
        identifier: z.string(),
        docs,
        inputs: z.array(
          z.object({ name: z.string(), type: z.string(), indexed: z.boolean().default(false) }),
        ),
      }),
    )
    .default([]),
  types: z.record(z.string(), typeDefinition).default({}),
});

export type AbiDocument = z.output<typeof abiSchema>;
