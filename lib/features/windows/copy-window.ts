import { invalidField, type Actor } from "@/lib/access";
import { getCollection } from "@/lib/engine/rules/lookup";
import { publishedRules } from "@/lib/features/rule-sets";
import { getDictionary } from "@/lib/states";
import { changeWindow } from "./change-window";
import { changeableEdits } from "./changeable-edits";
import { describeWindow, windowTitle, type WindowView } from "./describe-window";
import { insertWindow } from "./insert-window";

/** Drafts the same term a year later, with every date moved on. Extensions and waivers stay behind. */
export async function copyWindow(actor: Actor, windowId: string): Promise<WindowView> {
  return changeWindow(actor, windowId, async (tx, source, audit) => {
    const rules = await publishedRules(tx);
    const collection = getCollection(rules, source.collection);
    const { calendar } = getDictionary(collection.state);
    const term = calendar.addYears(source.term, 1);
    if (calendar.order(term) < calendar.order(source.term))
      throw invalidField("term", "No term code follows this one.");
    const { requiredFiles, toleranceRecords, tolerancePercent } = source;
    const setUp = {
      requiredFiles,
      toleranceRecords,
      tolerancePercent,
      opensOn: aYearLater(source.opensOn),
      dueOn: aYearLater(source.dueOn),
      ageDate: source.ageDate && aYearLater(source.ageDate),
      explainSwings: true,
    };
    const reportings = await tx.reporting.findMany({ where: { windowId, required: true } });
    const reporterIds = reportings.map(({ organizationId }) => organizationId);
    const copy = await insertWindow(tx, collection, term, setUp, reporterIds);

    const stillInForce = changeableEdits(rules, copy).map(({ id }) => id);
    const overrides = await tx.editOverride.findMany({ where: { windowId, edit: { in: stillInForce } } });
    await tx.editOverride.createMany({ data: overrides.map((override) => ({ ...override, windowId: copy.id })) });
    await audit("window-copied", `Copied its set-up to the new window ${windowTitle(copy)}.`);
    return describeWindow(copy);
  });
}

/** 29 February becomes 1 March. */
function aYearLater(column: Date): Date {
  return new Date(Date.UTC(column.getUTCFullYear() + 1, column.getUTCMonth(), column.getUTCDate()));
}
