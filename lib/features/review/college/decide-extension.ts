import { z } from "zod";
import { invalidField, parseInput, Refusal, type Actor } from "@/lib/access";
import { notify } from "@/lib/features/notices";
import { changeWindow } from "@/lib/features/windows/change-window";
import { extend, NO_REQUEST } from "@/lib/features/windows/set-extension";
import { typedText } from "@/lib/features/windows/typed-text";
import { dayField, optionalField } from "@/lib/features/windows/window-input";
import { dayOfColumn, formatDate } from "@/lib/shared/days";
import { openCollege } from "./open-college";
import { insertMessage } from "./write-to-college";

const SAY_WHY = "Say why the extension is refused.";

export const extensionDecisionInput = z.object({
  decision: z.enum(["granted", "refused"], "Choose to grant or to refuse."),
  until: optionalField(dayField("the extension's last day")).describe(
    "By default the day asked for. With it, a grant needs no request.",
  ),
  answer: optionalField(typedText(SAY_WHY)).describe("It joins the conversation. Required for a refusal."),
});

export async function decideExtension(actor: Actor, windowId: string, code: string, input: unknown): Promise<void> {
  await changeWindow(actor, windowId, async (tx, _stored, audit) => {
    const college = await openCollege(tx, actor, windowId, code);
    const { decision, until, answer } = parseInput(extensionDecisionInput, input);
    const { window, organization, staffOf, path } = college;
    const where = { windowId: window.id, organizationId: organization.id };
    const { askedUntil } = (await tx.reporting.findFirst({ where })) ?? {};
    const asked = askedUntil && dayOfColumn(askedUntil);

    if (decision === "granted") {
      const extendedTo = until ?? asked;
      if (!extendedTo) throw invalidField("until", "No request awaits a decision, so enter the extension's last day.");
      await extend(tx, audit, window, organization, extendedTo, "until");
    } else {
      if (!asked) throw new Refusal("conflict", "No request for an extension awaits a decision. Nothing was changed.");
      if (!answer) throw invalidField("answer", SAY_WHY);
      await tx.reporting.updateMany({ where, data: NO_REQUEST });
      const news = `${actor.name} refused an extension to ${formatDate(asked)} for ${organization.name}.`;
      await audit("extension-refused", news, organization.id);
      await notify(tx, {
        to: { staffOf },
        subject: `Extension refused for ${window.title}`,
        body: `${news} Read the answer in the conversation.`,
        path,
      });
    }
    if (answer) await insertMessage(tx, actor, college, answer);
  });
}
