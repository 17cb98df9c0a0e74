import { z } from "zod";

const fault = z.object({
  record: z.string().nullable(),
  line: z.int().nullable().describe("Null for a fault of a whole file."),
  elements: z.array(z.string()),
  file: z.string().nullable(),
  ordinal: z.int().nullable(),
  college: z.string().nullable(),
  label: z.string(),
  values: z.array(
    z.object({ element: z.string(), name: z.string(), value: z.string(), meaning: z.string().nullable() }),
  ),
  state: z.object({ type: z.string(), description: z.string(), rows: z.array(z.int()) }).nullable(),
  termgate: z.array(z.object({ edit: z.string(), severity: z.string(), message: z.string(), fix: z.string() })),
});

const entries = z.array(
  fault.extend({ knockOn: z.array(fault).describe("What the state rejected only because of this.") }),
);

export const gapSchema = z.object({
  record: z.string(),
  elements: z.array(z.string()),
  description: z.string(),
  refused: z.string().nullable().describe("The value that the state refused, where the evidence is plain."),
  term: z.string(),
  count: z.int(),
});

export const reconciliationSchema = z.object({
  both: entries,
  stateOnly: entries,
  termgateOnly: entries,
  termgateOnlyOmitted: z.int(),
  unplaced: z.array(z.object({ row: z.int(), record: z.string(), description: z.string(), reason: z.string() })),
  otherColleges: z.int().describe("Rows for colleges whose files these are not."),
  gaps: z.array(gapSchema),
  uploadedAt: z.iso.datetime(),
});
