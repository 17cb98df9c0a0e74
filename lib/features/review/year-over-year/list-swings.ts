import { z } from "zod";
import { openSubmission, organizationIdOf, type Actor } from "@/lib/access";
import { viewFor, type Purpose } from "@/lib/access/masking";
import type { ResultQuery } from "@/lib/features/results/queries/open-result";
import { unsealText } from "@/lib/features/windows/typed-text";
import { db } from "@/lib/platform/db/client";
import type { SwingExplanation } from "@/lib/platform/db/generated/client";
import { compareYears } from "./get-year-over-year";
import { isAboutTheSame, type Swing } from "./swings";

export const swingSchema = z.object({
  college: z.string(),
  swing: z.string().describe("Its id, which is the same in every version."),
  sentence: z.string(),
  explanation: z
    .object({ text: z.string(), authorName: z.string(), createdAt: z.iso.datetime() })
    .nullable()
    .describe("The last one given in this window while the figures were about the same."),
});

export type SwingView = z.output<typeof swingSchema>;

export interface FoundSwing extends Swing {
  college: string;
  collegeName: string;
  explanation: SwingExplanation | undefined;
  /** What was said when the figures were otherwise. */
  outdated: SwingExplanation | undefined;
}

export interface Swings {
  /** The name of the term a year earlier. */
  since: string;
  /** The window takes no certification until each is explained. */
  required: boolean;
  swings: (SwingView & { collegeName: string; outdatedText: string | null })[];
}

/** Every swing of the caller's parts, confidential ones too, with what has been said of it. */
export async function findSwings(
  actor: Actor,
  submissionId: string,
  query: ResultQuery = {},
): Promise<Omit<Swings, "swings"> & { swings: FoundSwing[] }> {
  const { earlierTerm, colleges } = await compareYears(actor, submissionId, query);
  const { window } = (await openSubmission(actor, submissionId)).submission;
  const explanations = await db().swingExplanation.findMany({
    where: { windowId: window.id, organization: { code: { in: colleges.map(({ code }) => code) } } },
    orderBy: { createdAt: "desc" },
  });
  const swings = colleges.flatMap(({ code, name, comparison }) =>
    (comparison?.swings ?? []).map((swing) => {
      const organizationId = organizationIdOf(window.state, code);
      const said = explanations.filter((one) => one.organizationId === organizationId && one.swing === swing.id);
      const explanation = said.find(({ figures }) => isAboutTheSame(figures as Swing["figures"], swing));
      return { ...swing, college: code, collegeName: name, explanation, outdated: explanation ? undefined : said[0] };
    }),
  );
  return { since: earlierTerm.name, required: window.explainSwings, swings };
}

export async function listSwings(
  actor: Actor,
  submissionId: string,
  query: ResultQuery = {},
  purpose: Purpose = "page",
): Promise<Swings> {
  const { swings, ...rest } = await findSwings(actor, submissionId, query);
  const views = swings.map(async ({ college, collegeName, explanation, outdated, ...swing }) => ({
    ...(await describeSwing(actor, purpose, college, swing, explanation)),
    collegeName,
    outdatedText: outdated ? await unsealText(outdated.sealedText, outdated.id) : null,
  }));
  return { ...rest, swings: await Promise.all(views) };
}

export async function describeSwing(
  actor: Actor,
  purpose: Purpose,
  college: string,
  { id, sentence, topic }: Omit<Swing, "figures">,
  explanation: SwingExplanation | undefined,
): Promise<SwingView> {
  const isHidden = topic && !viewFor(actor, purpose).confidential;
  return {
    college,
    swing: id,
    sentence: isHidden ? `${topic}: a large swing, whose figures are shown only in the portal.` : sentence,
    explanation: explanation
      ? {
          text: await unsealText(explanation.sealedText, explanation.id),
          authorName: explanation.authorName,
          createdAt: explanation.createdAt.toISOString(),
        }
      : null,
  };
}
