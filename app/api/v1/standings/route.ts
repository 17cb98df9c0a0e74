import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { standingSchema } from "@/lib/runtime/http/schemas/review";
import { windowSchema } from "@/lib/runtime/http/schemas/window";
import { listStaffWindows } from "@/lib/features/review/list-staff-windows";

const standing = z.object({
  window: windowSchema,
  standing: standingSchema.describe("A district's status is that of its least advanced college."),
  leading: standingSchema.describe("Whose status decides the next step."),
  colleges: z.array(standingSchema).describe("A district's colleges."),
});

export const GET = route(
  {
    permission: "standing:read",
    summary: "See where your college or district stands in each window",
    query: pagingQuery,
    response: z.object({ standings: z.array(standing), ...pagingFields }),
  },
  async ({ actor, query }) => pageOf("standings", await listStaffWindows(actor), query),
);
