import { z } from "zod";
import { getPerson, personView } from "@/lib/features/people/list-people";
import { personForm } from "@/lib/features/people/person-details";
import { updatePerson } from "@/lib/features/people/update-person";
import { route } from "@/lib/runtime/http/route";

export const GET = route(
  { permission: "people:invite", summary: "See a person", response: personView },
  ({ actor, params }) => getPerson(actor, params.id),
);

export const PATCH = route(
  {
    permission: "people:invite",
    summary: "Change a person",
    description: "What is left out stays as it is. A keyholder can change only rights.",
    body: personForm.extend({ canRevealProtected: z.boolean(), canExportConfidential: z.boolean() }).partial(),
    response: personView,
  },
  async ({ actor, params, body }) => {
    await updatePerson(actor, params.id, { ...(await getPerson(actor, params.id)), rights: undefined, ...body });
    return getPerson(actor, params.id);
  },
);
