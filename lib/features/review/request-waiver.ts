import { randomUUID } from "node:crypto";
import { z } from "zod";
import { authorize, invalidField, parseInput, recordAudit, Refusal, type Actor } from "@/lib/access";
import { db, type Transaction } from "@/lib/platform/db/client";
import { notify } from "@/lib/features/notices";
import { findDeadline } from "@/lib/features/windows/deadline";
import { isSignedPart, lockVersion, type Version, type VersionPart } from "./load-version";
import { partsOfColleges } from "./parts-of-colleges";
import { sealText, typedText } from "@/lib/features/windows/typed-text";

export const waiverRequestInput = z.object({
  edit: z.string("Choose an edit.").describe("The id of a quality edit that failed."),
  reason: typedText("Say why the data is right as it stands."),
  college: z.string().optional().describe("The college's code. Needed only when the edit failed at several."),
});

export async function requestWaiver(actor: Actor, submissionId: string, input: unknown): Promise<{ id: string }> {
  authorize(actor, "waiver:request");
  const { edit, reason, college } = parseInput(waiverRequestInput, input);
  return db().$transaction(async (tx) => {
    const version = await lockVersion(tx, actor, submissionId);
    const failures = (college ? partsOfColleges(version, [college]) : version.parts).flatMap((part) =>
      part.facts.quality
        .filter((measure) => measure.edit === edit && measure.failed)
        .map((measure) => ({ part, measure })),
    );
    if (failures.length === 0)
      throw invalidField("edit", "Only a quality edit that failed in this version can be waived.");
    if (failures.length > 1) throw invalidField("college", "That edit failed at several colleges. Name one.");
    const [{ part, measure }] = failures;
    const obstacle = await whyNoWaivers(tx, version, part);
    if (obstacle) throw new Refusal("conflict", obstacle);

    const { window } = version;
    const subject = { windowId: window.id, organizationId: part.organizationId, edit };
    if (measure.waived) throw new Refusal("conflict", "This edit has already been waived.");
    const pending = await tx.waiver.findFirst({ where: { ...subject, status: "requested" } });
    if (pending) throw new Refusal("conflict", `${pending.requesterName} has already asked for this waiver.`);

    const id = randomUUID();
    await tx.waiver.create({
      data: {
        ...subject,
        id,
        measure: { ...measure },
        sealedReason: await sealText(reason, id),
        requesterName: actor.name,
      },
    });
    await recordAudit(tx, actor, {
      action: "decision.waiver-requested",
      summary: `${window.title}. Asked for a waiver of ${edit} for ${part.organization.name}.`,
      organizationId: part.organizationId,
      subject: submissionId,
    });
    await notify(tx, {
      to: { reviewersOf: window.state },
      subject: `${part.organization.name} asks for a waiver`,
      body: `${actor.name} asks for the quality edit ${edit} to be waived in ${window.title}.`,
      path: `/submissions/${submissionId}#waivers`,
    });
    return { id };
  });
}

export async function whyNoWaivers(tx: Transaction, { window }: Version, part: VersionPart): Promise<string | null> {
  if (part.replacedBy) return `${part.replacedBy.name} has replaced this one. Ask there, if the edit still fails.`;
  if (isSignedPart(part)) return "This version has been certified, so it needs no waiver.";
  return (await findDeadline(tx, window, part.organization)).closedReason;
}
