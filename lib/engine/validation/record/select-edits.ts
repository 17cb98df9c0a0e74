/** Picks the edits of a record type that can run for a college, and says why the others cannot. */
import type { Context, Derivation, Edit, Link, QualityEdit, RecordEdit } from "@/lib/engine/rules/model";
import { derivationEdit } from "../element-edits";
import type { EditFacts } from "../general-edits";
import { type Lack, lackOf, NO_HISTORY } from "../set/availability";
import type { Plan } from "../set/plan";
import type { NotRun } from "../types";
import type { LinkFollower } from "./link-follower";
import type { RecordReader } from "./record-reader";

/** An edit with what it reads, any of which being faulty skips it. */
export interface Runnable<Rule> {
  rule: Rule;
  slots: readonly number[];
  followers: readonly LinkFollower[];
}

/** It holds the rule's test itself, because rules differ in shape and that slows every look into them. */
export interface RunnableEdit extends Runnable<RecordEdit>, Pick<RecordEdit, "fails"> {}

export interface RunnableDerivation extends Runnable<Derivation> {
  slot: number;
  edit: EditFacts | undefined;
  elements: readonly string[];
}

export interface RequiredLink {
  follower: LinkFollower;
  required: NonNullable<Link["required"]>;
  edit: EditFacts;
}

export interface SelectedEdits {
  field: RunnableEdit[];
  derivations: RunnableDerivation[];
  links: RequiredLink[];
  others: RunnableEdit[];
  quality: Runnable<QualityEdit>[];
  /** The rules of the edits that compare values, by id. */
  comparisons: Map<string, string>;
  notRun: NotRun[];
}

export function selectEdits(
  plan: Plan,
  reader: RecordReader,
  followers: readonly LinkFollower[],
  context: Context & { follower(name: string): LinkFollower },
  college?: string,
): SelectedEdits {
  const selected: SelectedEdits = {
    field: [],
    derivations: [],
    links: [],
    others: [],
    quality: [],
    comparisons: new Map(),
    notRun: [],
  };
  const named = (links: readonly string[] = []): LinkFollower[] => links.map((name) => context.follower(name));
  const bringing = (slots: readonly number[]): LinkFollower[] =>
    followers.filter(({ broughtSlots }) => broughtSlots.some((slot) => slots.includes(slot)));

  function canRun(id: string | undefined, lacks: readonly (Lack | undefined)[]): boolean {
    const found = lacks.filter((lack) => lack !== undefined);
    const applies = found.every(({ reason }) => reason);
    if (id && found.length > 0 && applies) selected.notRun.push({ edit: id, reason: found[0].reason! });
    return found.length === 0;
  }

  function lacksOf(edit: Edit, slots: readonly number[]): (Lack | undefined)[] {
    return [
      ...[...bringing(slots), ...named(edit.uses)].map(({ lack }) => lack),
      ...(edit.needs ?? []).map((record) => lackOf(plan, record, college)),
      edit.needsHistory && !plan.settings.history ? NO_HISTORY : undefined,
    ];
  }

  for (const rule of (reader.type.derivations ?? []).filter(context.holds)) {
    const edit = derivationEdit(reader.type, rule);
    const slots = reader.slotsOf(rule.reads);
    if (
      !canRun(
        edit?.id,
        [...bringing(slots), ...named(rule.uses)].map(({ lack }) => lack),
      )
    )
      continue;
    const elements = [...new Set([rule.element, ...rule.reads])];
    const wanted = named(rule.incompleteWithout);
    const reason = wanted.find(({ lack }) => lack?.reason)?.lack?.reason;
    if (edit && reason) selected.notRun.push({ edit: edit.id, reason: `${reason} What does not need it was checked.` });
    const read = [...named(rule.uses), ...named(rule.mayUse), ...wanted];
    selected.derivations.push({ rule, slots, followers: read, slot: reader.slotOf(rule.element), edit, elements });
  }

  for (const follower of followers) {
    const { required } = follower.link;
    if (!required || !context.holds(required)) continue;
    const lack = required.orEarlier && plan.settings.history ? undefined : follower.lack;
    if (canRun(required.id, [lack]))
      selected.links.push({ follower, required, edit: { ...required, kind: "referential" } });
  }

  for (const rule of reader.type.edits.filter(context.holds)) {
    const slots = reader.slotsOf(rule.elements);
    if (!canRun(rule.id, lacksOf(rule, slots))) continue;
    if (rule.kind === "quality") selected.quality.push({ rule, slots, followers: named(rule.uses) });
    else
      (rule.kind === "field" ? selected.field : selected.others).push({
        rule,
        slots,
        followers: named(rule.uses),
        fails: rule.fails,
      });
  }
  for (const edit of [...selected.others.map(({ rule }) => rule), ...selected.derivations.map(({ edit }) => edit)]) {
    if (edit) selected.comparisons.set(edit.id, edit.rule);
  }
  return selected;
}
