import { z } from "zod";
import { findingSchema } from "./report";

export const recordEntry = z.object({
  record: z.string(),
  ordinal: z.int(),
  file: z.string(),
  line: z.int(),
  college: z.string(),
  label: z.string(),
  rejected: z.boolean(),
  findingCount: z.int(),
});

export const recordSchema = recordEntry.extend({
  text: z.string().describe("The fixed-width line, masked. Empty for a row of a table."),
  withheld: z
    .boolean()
    .describe("A district's line that may hold another college's text. Its college gets none of it."),
  elements: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      value: z.string(),
      meaning: z.string().nullable(),
      masked: z.boolean(),
      derived: z.boolean().describe("Termgate filled it in."),
    }),
  ),
  findings: z.array(findingSchema),
  refersTo: z.array(recordEntry),
  samePerson: z.array(recordEntry),
});
