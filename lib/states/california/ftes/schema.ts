import { z } from "zod";
import { CLAIM_CHECKS, type ClaimCheck } from "./groups";

const named = z.object({ code: z.string(), name: z.string() });
const count = z.int().nullable();
const figure = z.object({
  ftes: z.number().nullable().describe("Null when it is suppressed, or when no enrollment's hours are known."),
  enrollments: count.describe("Those that earn it. Null when suppressed."),
  notWorkedOut: count.describe("Other enrollments, whose hours cannot be worked out. Null when suppressed."),
});
const priced = figure.extend({ dollars: z.number().nullable().describe("Null when no rate has been entered.") });
const group = named.extend({ ...figure.shape, earlier: figure.nullable() });

export const ftesSchema = z.object({
  total: z.number().nullable().describe("The sum of all that can be worked out. Null when suppressed."),
  ...priced.omit({ ftes: true }).shape,
  dollarsPerFtes: z.number().nullable(),
  earlier: figure
    .extend({ colleges: z.int() })
    .nullable()
    .describe("The same term a year before, for those of the colleges that have accepted data."),
  creditStatus: z.array(group),
  method: z.array(group),
  discipline: z.array(group),
  colleges: z.array(group.extend({ multiplier: z.number() })),
  gaps: z.array(named.extend({ enrollments: count })).describe("Why hours cannot be worked out."),
  heldBack: priced
    .extend({ causes: z.array(priced.extend({ edit: z.string() })) })
    .nullable()
    .describe("Claimed, but rejected. An enrollment counts under each of its causes. Null in a suppressed report."),
  claims: z.array(named.extend({ ...priced.shape, looks: z.enum(["under-claimed", "over-claimed"]) })),
  notes: z.array(z.string()).describe("Show these wherever the figures are shown."),
});

export const sectionSchema = z.object({
  college: z.string(),
  ordinal: z.int().describe("Of the XB record."),
  name: z.string(),
  creditStatus: z.string(),
  method: z.string(),
  discipline: z.string(),
  ...figure.shape,
  heldBack: figure,
});

export const claimCheck = z.enum(Object.keys(CLAIM_CHECKS) as ClaimCheck[]);

export const claimSchema = z.object({
  college: z.string(),
  check: claimCheck,
  ordinal: z.int().describe("Of the SX record."),
  line: z.int(),
  section: z.string(),
  ftes: z.number().nullable().describe("What is at stake. Null when it cannot be worked out."),
});

export type Ftes = z.output<typeof ftesSchema>;
export type Figure = z.output<typeof figure>;
export type PricedFigure = z.output<typeof priced>;
export type FtesGroup = z.output<typeof group>;
export type SectionLine = z.output<typeof sectionSchema>;
export type ClaimLine = z.output<typeof claimSchema>;
