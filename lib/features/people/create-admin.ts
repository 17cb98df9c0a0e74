import { z } from "zod";
import { db } from "@/lib/platform/db/client";
import { recordAudit } from "@/lib/access/audit";
import { parseInput } from "@/lib/shared/refusal";
import { lineOfText, stateCode } from "@/lib/shared/form-fields";
import { issueLink, type IssuedLink } from "./password-links/issue-link";
import { createUser } from "./create-user";
import { emailAddress } from "./email-address";

const request = z.object({
  email: emailAddress,
  name: lineOfText("a name", 120),
  states: z
    .array(z.string().toUpperCase().pipe(z.enum(stateCode.options, "A state is CA or WA.")))
    .default(stateCode.options),
});

/** For the operator, who has the database and so needs no permission. */
export async function createAdmin(input: unknown): Promise<IssuedLink> {
  const { email, name, states: given } = parseInput(request, input);
  const states = [...new Set(given)].sort();
  return db().$transaction(async (tx) => {
    const { id } = await createUser({ email, name, states, role: "admin" }, tx);
    const summary = `Made ${email} an admin of ${states.join(" and ")} from the command line.`;
    await recordAudit(tx, null, { action: "person.invited", summary, state: states, subject: id });
    return issueLink(tx, id, "invitation");
  });
}
