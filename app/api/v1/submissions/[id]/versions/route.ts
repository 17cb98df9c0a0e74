import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { certificationEntrySchema, totalsSchema } from "@/lib/runtime/http/schemas/review";
import { verdict } from "@/lib/runtime/http/schemas/report";
import { JobState } from "@/lib/platform/db/generated/enums";
import { listVersions } from "@/lib/features/submissions/list-versions";

const version = z.object({
  id: z.string(),
  version: z.int(),
  sender: z.object({ id: z.string(), name: z.string() }),
  createdAt: z.iso.datetime(),
  state: z.enum(JobState),
  verdict: verdict.nullable(),
  counts: totalsSchema.nullable(),
  certifications: z.array(certificationEntrySchema),
  originals: z.array(
    z.object({
      id: z.string(),
      name: z.string(),
      size: z.int(),
      sha256: z.string().nullable(),
      downloadable: z.boolean(),
    }),
  ),
});

export const GET = route(
  {
    permission: "submission:read",
    summary: "List every version beside a submission, with its original files",
    query: pagingQuery,
    response: z.object({ versions: z.array(version), ...pagingFields }),
  },
  async ({ actor, params, query }) => pageOf("versions", await listVersions(actor, params.id), query),
);
