import { z } from "zod";
import { authorize, invalidField, parseInput, recordAudit, type Actor } from "@/lib/access";
import { collectionsOf } from "@/lib/engine/rules/lookup";
import { publishedRules } from "@/lib/features/rule-sets";
import { db } from "@/lib/platform/db/client";
import type { OrganizationKind } from "@/lib/platform/db/generated/enums";
import { describeTerm, getDictionary } from "@/lib/states";
import type { Collection, CollectionId } from "@/lib/engine/rules/model";
import { describeWindow, windowTitle, type WindowView } from "./describe-window";
import { insertWindow } from "./insert-window";
import { setUpColumns, setUpInput } from "./window-input";

const TERM_MESSAGE = "Enter the term's code.";

export const createWindowInput = setUpInput.extend({
  collection: z.string("Choose a collection."),
  term: z.string(TERM_MESSAGE).trim().toUpperCase().min(1, TERM_MESSAGE).max(8, "A term's code is shorter than that."),
});

/** Who must report until an admin says otherwise. */
const USUAL_REPORTERS: Record<CollectionId, OrganizationKind[]> = {
  "ca-term": ["college"],
  "ca-annual": ["college"],
  "ca-employee": ["district"],
  "wa-student": ["college"],
  "wa-wabers": ["college", "provider"],
};

/** The window starts as a draft, which only admins see. */
export async function createWindow(actor: Actor, input: unknown): Promise<WindowView> {
  authorize(actor, "window:manage");
  const { collection: collectionId, term, ...setUp } = parseInput(createWindowInput, input);
  const rules = await publishedRules();
  const collection = collectionsOf(rules).find(({ id, state }) => id === collectionId && actor.states.includes(state));
  if (!collection) throw invalidField("collection", "Choose a collection.");
  checkTerm(collection, term);
  const columns = setUpColumns(rules, collection, setUp);
  return db().$transaction(async (tx) => {
    const reporters = await tx.organization.findMany({
      where: { state: collection.state, kind: { in: USUAL_REPORTERS[collection.id] } },
    });
    const reporterIds = reporters.map(({ id }) => id);
    const window = await insertWindow(tx, collection, term, columns, reporterIds);
    await recordAudit(tx, actor, {
      action: "setting.window-created",
      summary: `Created the window ${windowTitle(window)}, due ${setUp.dueOn}.`,
      state: window.state,
      subject: window.id,
    });
    return describeWindow(window);
  });
}

function checkTerm(collection: Collection, term: string): void {
  const { calendar, name } = getDictionary(collection.state);
  if (!calendar.isTerm(term)) throw invalidField("term", `${term} is not the code of a ${name} term.`);
  if (!collection.takesTerm(term)) {
    throw invalidField(
      "term",
      `Term ${term} is ${describeTerm(collection.id, term)}, which ${collection.name} does not take.`,
    );
  }
}
