import { remindColleges, reminderInput, remindersSchema } from "@/lib/features/review/board/remind-colleges";
import { route } from "@/lib/runtime/http/route";

export const POST = route(
  {
    permission: "review:remind",
    summary: "Remind some colleges, or all that are late",
    body: reminderInput,
    response: remindersSchema,
  },
  ({ actor, params, body }) => remindColleges(actor, params.id, body),
);
