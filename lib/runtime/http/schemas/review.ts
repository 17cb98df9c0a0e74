import { z } from "zod";
import { Decision, WaiverStatus } from "@/lib/platform/db/generated/enums";
import { STAGES, STATUSES } from "@/lib/features/review/status";
import { coverageSchema, organizationSchema, qualityMeasure, recordCounts, verdict } from "./report";
import { swingSchema } from "@/lib/features/review/year-over-year/list-swings";

const decision = z.enum(Decision).nullable();

const stage = z
  .enum(STAGES)
  .describe("`lapsed`: a newer version arrived before a decision. `superseded`: a newer version has been approved.");
const earlierVersion = z.object({ submissionId: z.string(), version: z.int() }).nullable();

export const certificationEntrySchema = z.object({ college: z.string(), receipt: z.string(), stage });

export const totalsSchema = z.object({
  recordsRead: z.int(),
  recordsRejected: z.int(),
  errors: z.int(),
  warnings: z.int(),
});

export const standingSchema = z.object({
  organization: organizationSchema,
  required: z.boolean(),
  status: z.enum(STATUSES),
  dueOn: z.iso.date(),
  extended: z.boolean(),
  askedUntil: z.iso.date().nullable().describe("The last day that an undecided request for an extension asks for."),
  remindedAt: z.iso.datetime().nullable().describe("When a reviewer last reminded it."),
  late: z.boolean(),
  closedReason: z.string().nullable().describe("Why it can neither upload nor certify today."),
  submission: z.object({ id: z.string(), version: z.int(), sentAt: z.iso.datetime() }).nullable(),
  verdict: verdict.nullable(),
  counts: totalsSchema.nullable(),
  approvedEarlier: earlierVersion.describe("An earlier version that stands approved."),
  lapsed: earlierVersion.describe("The version whose certification a newer one has ended."),
  waiversRequested: z.int(),
});

export const waiverSchema = z.object({
  id: z.string(),
  college: z.string(),
  edit: z.string(),
  rule: z.string(),
  measure: qualityMeasure,
  reason: z.string(),
  requestedAt: z.iso.datetime(),
  status: z.enum(WaiverStatus),
  answer: z.string().nullable(),
  ceiling: z.number().nullable().describe("The worst share that a grant covers, in percent. With none it covers any."),
  current: qualityMeasure.nullable().describe("In the version being read, or else in the college's newest."),
  revocation: z.object({ reason: z.string(), revokedAt: z.iso.datetime() }).nullable(),
});

export const receiptSchema = z.object({
  number: z.string(),
  submissionId: z.string(),
  version: z.int(),
  certifiedAt: z.iso.datetime(),
  signer: z.object({ name: z.string(), email: z.string() }),
  files: z.array(z.object({ name: z.string(), size: z.int().nullable(), sha256: z.string() })),
  parts: z.array(
    z.object({
      college: z.string(),
      verdict,
      coverage: coverageSchema,
      records: recordCounts,
      warnings: z.int(),
      swings: z.array(swingSchema),
      late: z.boolean(),
      decision,
      stage,
    }),
  ),
});

export const reviewSchema = z.object({
  parts: z.array(
    z.object({
      college: z.string(),
      verdict,
      certified: z
        .object({
          receipt: z.string(),
          certifiedAt: z.iso.datetime(),
          late: z.boolean(),
          decision,
          stage,
          comment: z.string().nullable(),
        })
        .nullable(),
      decidable: z.boolean().describe("The caller may approve or return it now."),
      explainable: z.boolean().describe("The caller may explain its swings now."),
      waivable: z.array(qualityMeasure).describe("Failed quality edits for which the caller may ask a waiver now."),
    }),
  ),
  certifiable: z
    .object({
      resultId: z.int(),
      warnings: z.array(
        z.object({
          edit: z.string(),
          rule: z.string(),
          count: z.int(),
          isNew: z.boolean().describe("It must be acknowledged: no earlier certification did so."),
          acknowledgedCount: z.int().nullable(),
        }),
      ),
      droppedFiles: z
        .array(z.object({ college: z.string(), code: z.string(), version: z.int(), records: z.int() }))
        .describe("Files that an earlier version had and this one lacks."),
      late: z.boolean(),
    })
    .nullable()
    .describe("What the caller would certify. Null when they cannot."),
  certifyObstacle: z.string().nullable(),
  waivers: z.array(waiverSchema),
  overrides: z.array(z.object({ edit: z.string(), change: z.string(), reason: z.string() })),
});

export const commentSchema = z.object({
  id: z.string(),
  college: z.string(),
  version: z.int().describe("0 when the college had sent nothing yet."),
  author: z.object({ name: z.string(), role: z.string() }),
  text: z.string(),
  decision,
  createdAt: z.iso.datetime(),
});
