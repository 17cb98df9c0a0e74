import { z } from "zod";
import { authorize, invalidField, parseInput, recordAudit, Refusal, type Actor } from "@/lib/access";
import { notify } from "@/lib/features/notices";
import { findDeadline } from "@/lib/features/windows/deadline";
import { lockReporting } from "@/lib/features/windows/lock-reporting";
import { typedText } from "@/lib/features/windows/typed-text";
import { dayField } from "@/lib/features/windows/window-input";
import { db } from "@/lib/platform/db/client";
import { addDays, columnOfDay, dayOfColumn, formatDate, today } from "@/lib/shared/days";
import { openCollege } from "./open-college";
import { insertMessage } from "./write-to-college";

export const extensionRequestInput = z.object({
  until: dayField("the last day that you need"),
  reason: typedText("Say why you need more time."),
});

/** The reason joins the college's conversation. Nothing moves until an admin decides. */
export async function requestExtension(actor: Actor, windowId: string, code: string, input: unknown): Promise<void> {
  authorize(actor, "extension:request");
  const { until, reason } = parseInput(extensionRequestInput, input);
  await db().$transaction(async (tx) => {
    const college = await openCollege(tx, actor, windowId, code);
    const { window, organization, path } = college;
    const whose = { windowId: window.id, organizationId: organization.id };
    await lockReporting(tx, window.id, organization.id);
    const { askedUntil } = (await tx.reporting.findFirst({ where: whose })) ?? {};
    if (askedUntil) {
      throw new Refusal(
        "conflict",
        `A request for an extension to ${formatDate(dayOfColumn(askedUntil))} already awaits a decision.`,
      );
    }
    const { dueOn, closedReason } = await findDeadline(tx, window, organization);
    const isShutOut = window.status === "closed" && closedReason;
    const [, earliest] = [today(), isShutOut ? dueOn : addDays(dueOn, 1)].sort();
    if (until < earliest) throw invalidField("until", `Enter ${formatDate(earliest)} or a later day.`);

    const data = { askedUntil: columnOfDay(until), askedInId: await insertMessage(tx, actor, college, reason) };
    await tx.reporting.upsert({
      where: { windowId_organizationId: whose },
      create: { ...whose, ...data },
      update: data,
    });
    const news = `${actor.name} asked for an extension to ${formatDate(until)} for ${organization.name}.`;
    await recordAudit(tx, actor, {
      action: "setting.extension-requested",
      summary: `${window.title}. ${news}`,
      organizationId: organization.id,
      subject: window.id,
    });
    await notify(tx, {
      to: { adminsOf: window.state, reviewersOf: window.state },
      subject: `${organization.name} asks for an extension in ${window.title}`,
      body: `${news} An admin can grant or refuse it.`,
      path,
    });
  });
}
