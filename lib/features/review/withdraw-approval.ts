import { z } from "zod";
import { authorize, parseInput, Refusal, type Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { lockVersion } from "./load-version";
import { partsOfColleges } from "./parts-of-colleges";
import { recordDecision } from "./record-decision";
import { typedText } from "@/lib/features/windows/typed-text";

export const withdrawalInput = z.object({
  college: z.string().describe("The college's code."),
  comment: typedText("Say why the approval is withdrawn."),
});

/** Turns an approval into a return. It is an act of its own, so that a return can never undo an approval unseen. */
export async function withdrawApproval(actor: Actor, submissionId: string, input: unknown): Promise<void> {
  authorize(actor, "review:decide");
  const { college, comment } = parseInput(withdrawalInput, input);
  await db().$transaction(async (tx) => {
    const version = await lockVersion(tx, actor, submissionId);
    const [part] = partsOfColleges(version, [college]);
    if (part.certified?.decision !== "approved") {
      throw new Refusal("conflict", `This version does not stand approved for ${part.organization.name}.`);
    }
    await recordDecision(tx, actor, version, part, { decision: "returned", comment });
  });
}
