import { z } from "zod";
import { WindowStatus } from "@/lib/platform/db/generated/enums";

export const windowSchema = z.object({
  id: z.string(),
  state: z.string(),
  collection: z.string(),
  term: z.string(),
  title: z.string(),
  status: z.enum(WindowStatus),
  upcoming: z.boolean().describe("Its status is open, but it takes no files before `opensOn`."),
  opensOn: z.iso.date(),
  dueOn: z.iso.date(),
  requiredFiles: z.array(z.string()),
  tolerance: z.object({ records: z.int(), percent: z.number() }),
  dollarsPerFtes: z.number().nullable(),
  ageDate: z.iso.date().nullable(),
  explainSwings: z.boolean().describe("Each large swing must be explained before certifying."),
  rulesVersion: z.string().nullable().describe("The rule set that judges what is sent to it."),
});
