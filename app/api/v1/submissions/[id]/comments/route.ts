import { z } from "zod";
import { pageOf, pagingFields, pagingQuery } from "@/lib/shared/paging";
import { route } from "@/lib/runtime/http/route";
import { commentSchema } from "@/lib/runtime/http/schemas/review";
import { addComment, commentInput } from "@/lib/features/review/add-comment";
import { getThread } from "@/lib/features/review/get-thread";

export const GET = route(
  {
    permission: "submission:read",
    summary: "Read a submission's thread",
    query: pagingQuery,
    response: z.object({ comments: z.array(commentSchema), ...pagingFields }),
  },
  async ({ actor, params, query }) => pageOf("comments", (await getThread(actor, params.id)).comments, query),
);

export const POST = route(
  {
    permission: "comment:write",
    summary: "Add to a submission's thread",
    body: commentInput,
    response: z.object({ id: z.string() }),
    status: 201,
  },
  ({ actor, params, body }) => addComment(actor, params.id, body),
);
