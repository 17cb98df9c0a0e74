import { z } from "zod";
import { parseInput, Refusal, type Actor } from "@/lib/access";
import { getCollection } from "@/lib/engine/rules/lookup";
import { rulesOfWindow } from "@/lib/features/rule-sets";
import { formatDate } from "@/lib/shared/days";
import { notify } from "@/lib/features/notices";
import { changeWindow } from "./change-window";
import { describeWindow, type WindowView } from "./describe-window";
import { mustReport } from "./must-report";
import { setUpColumns, setUpInput } from "./window-input";

export const updateWindowInput = setUpInput.extend({ windowId: z.string(), revision: z.coerce.number().int() });

const SETTINGS: { name: string; bearsOnVerdicts?: true; read(window: WindowView): string }[] = [
  { name: "opening date", read: ({ opensOn }) => opensOn },
  { name: "due date", read: ({ dueOn }) => dueOn },
  { name: "required files", bearsOnVerdicts: true, read: ({ requiredFiles }) => requiredFiles.join(" ") || "none" },
  {
    name: "tolerance",
    bearsOnVerdicts: true,
    read: ({ tolerance }) => `${tolerance.records} or ${tolerance.percent}%`,
  },
  { name: "age date", bearsOnVerdicts: true, read: ({ ageDate }) => ageDate ?? "the term's usual" },
  { name: "explaining of swings", read: ({ explainSwings }) => (explainSwings ? "required" : "optional") },
];

/** Replaces the whole set-up. `revision` is the one that the admin was looking at. */
export async function updateWindow(actor: Actor, input: unknown): Promise<WindowView> {
  const { windowId, revision, ...setUp } = parseInput(updateWindowInput, input);
  return changeWindow(actor, windowId, async (tx, stored, audit) => {
    const rules = await rulesOfWindow(stored, tx);
    if (stored.revision !== revision) {
      throw new Refusal(
        "conflict",
        "Someone else changed this window a moment ago. Reload the page to see their change.",
      );
    }
    const columns = setUpColumns(rules, getCollection(rules, stored.collection), {
      explainSwings: stored.explainSwings,
      ...setUp,
    });
    const [before, after] = [describeWindow(stored), describeWindow({ ...stored, ...columns })];
    const changed = SETTINGS.filter(({ read }) => read(before) !== read(after));
    if (changed.length === 0) return before;

    const rulesChangedAt = changed.some(({ bearsOnVerdicts }) => bearsOnVerdicts) ? new Date() : undefined;
    await tx.window.update({ where: { id: windowId }, data: { ...columns, rulesChangedAt, revision: revision + 1 } });
    const changes = changed.map(({ name, read }) => `the ${name} from ${read(before)} to ${read(after)}`);
    await audit("window-changed", `Changed ${changes.join("; ")}.`);
    if (after.status === "open" && after.dueOn !== before.dueOn) {
      await notify(tx, {
        to: { staffOf: await mustReport(tx, windowId) },
        subject: `The due date for ${after.title} is now ${formatDate(after.dueOn)}`,
        body: `The due date has moved from ${formatDate(before.dueOn)}. An extension to a later day still holds.`,
        path: "/home",
      });
    }
    return after;
  });
}
