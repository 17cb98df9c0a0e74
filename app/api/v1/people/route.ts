import { z } from "zod";
import { invitePerson } from "@/lib/features/people/invite-person";
import { listPeople, peopleQuery, personView } from "@/lib/features/people/list-people";
import { personForm } from "@/lib/features/people/person-details";
import { route } from "@/lib/runtime/http/route";
import { linkSchema } from "@/lib/runtime/http/schemas/people";
import { pagingFields } from "@/lib/shared/paging";

export const GET = route(
  {
    permission: "people:invite",
    summary: "List your colleagues or, as an admin, the people of your states",
    query: peopleQuery,
    response: z.object({ people: z.array(personView), ...pagingFields }),
  },
  ({ actor, query }) => listPeople(actor, query),
);

export const POST = route(
  {
    permission: "people:invite",
    summary: "Invite someone",
    description: "A keyholder invites staff to where they work, with no right that they lack themselves.",
    body: personForm,
    response: linkSchema.extend({ id: z.string(), email: z.string() }),
    status: 201,
  },
  ({ actor, body }) => invitePerson(actor, body),
);
