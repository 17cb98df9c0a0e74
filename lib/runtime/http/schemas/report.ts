import { z } from "zod";
import { JobState, OrganizationKind, Verdict } from "@/lib/platform/db/generated/enums";
import { windowSchema } from "./window";

export const severity = z.enum(["error", "warning"]);
export const verdict = z.enum(Verdict);

const editKind = z.enum(["format", "field", "integrity", "referential", "quality"]);

export const recordCounts = z
  .record(z.string(), z.object({ read: z.int(), rejected: z.int() }))
  .describe("By record code or table name.");

export const cursorFields = {
  next: z.int().nullable().describe("Send as `after` for the next page. Null on the last."),
  previous: z.int().nullable().describe("Send as `before` for the page before."),
};

export const elementValues = z.record(z.string(), z.string());

export const findingSchema = z.object({
  edit: z.string().describe("The edit's permanent id."),
  kind: editKind,
  severity,
  file: z.string().nullable(),
  line: z.int().nullable().describe("As an editor shows it. Null for a finding about a whole file or set."),
  record: z.string().nullable(),
  college: z.string().nullable(),
  elements: z.array(z.string()).readonly().describe("Every element that the edit compared."),
  folded: z
    .array(z.string())
    .readonly()
    .optional()
    .describe("The edits that it stands for, where one value broke several."),
  values: elementValues.describe(
    "Of those elements, masked as the message is. Empty where the finding is of no one record.",
  ),
  message: z.string(),
  fix: z.string(),
  position: z.int(),
  ordinal: z.int().nullable().describe("With `record`, the address of its record."),
  label: z.string().describe("The student, section or course, as a person would name it."),
});

export const qualityMeasure = z.object({
  edit: z.string(),
  college: z.string(),
  severity,
  count: z.int(),
  total: z.int(),
  failsWhen: z.string(),
  limit: z.number().describe("In percent."),
  failed: z.boolean(),
  waived: z.boolean(),
});

const fileSchema = z.object({
  name: z.string(),
  lines: z.int(),
  accepted: z.int(),
  rejected: z.int(),
  blank: z.int(),
  replaced: z.int(),
  records: recordCounts,
  readable: z.boolean(),
});

const partSchema = z.object({
  college: z.string(),
  name: z.string(),
  verdict,
  reasons: z.array(z.string()),
  records: recordCounts,
  missingFiles: z.array(z.string()),
  quality: z.array(qualityMeasure),
  groups: z
    .array(
      z.object({
        edit: z.string(),
        kind: editKind,
        severity,
        count: z.int(),
        clears: z.int(),
        tally: z
          .array(z.object({ values: elementValues, count: z.int() }))
          .optional()
          .describe("The commonest values of its findings."),
      }),
    )
    .describe("Exact totals for each edit and file."),
});

export const organizationSchema = z.object({
  id: z.string(),
  code: z.string(),
  name: z.string(),
  kind: z.enum(OrganizationKind),
});

export const coverageSchema = z
  .object({ statement: z.string(), full: z.array(z.string()), partial: z.array(z.string()), link: z.string() })
  .nullable()
  .describe("Which of the record types sent get all of the state's published edits, and which only some.");

export const submissionSchema = z.object({
  id: z.string(),
  version: z.int(),
  window: windowSchema,
  organization: organizationSchema,
  submitter: z.string(),
  createdAt: z.iso.datetime(),
  whole: z.boolean().describe("False for a college that reads its part of its district's submission."),
  state: z.enum(JobState).describe("Of the newest validation. `failed` is the portal's fault, not the files'."),
  verdict: verdict.nullable().describe("Null until a validation has finished."),
  reasons: z.array(z.string()),
  collection: z.string().nullable(),
  term: z.string().nullable(),
  reporter: z.string().nullable(),
  rulesVersion: z.string().nullable(),
  coverage: coverageSchema,
  result: z.int().nullable().describe("The number of the result that is reported."),
  records: recordCounts,
  files: z.array(fileSchema),
  colleges: z.array(partSchema),
  findings: z.array(findingSchema).describe("The first page."),
  findingsOmitted: z.int().describe("How many more there are."),
  next: z.int().nullable().describe("Send as `after` to the findings route for the rest."),
  notRun: z.array(z.object({ edit: z.string(), reason: z.string() })),
  results: z.array(
    z.object({ number: z.int(), state: z.enum(JobState), verdict: verdict.nullable(), current: z.boolean() }),
  ),
});
