import { type Context, type Row, SLOTS, type SlottedRow, type Slots } from "../model";
import { remembered, repeatingLast, slotsOf } from "./remember";
import { rowRunner } from "./runner";
import { type Tree, walk } from "./tree";

type Say = (context: Context) => string;

/** Puts a template's texts and expressions together. With `saysBlank`, an element that is empty reads "blank". */
export function wordingRunner(
  pieces: readonly (string | Tree)[],
  rule: string,
  saysBlank: boolean,
): (row: Row, context?: Context) => string {
  const trees = pieces.filter((piece) => typeof piece !== "string");
  const runners = new Map(trees.map((tree) => [tree, rowRunner<string>(tree, rule, { isWording: true })]));
  const ids = new Set(
    trees.flatMap((tree) => [...walk(tree)].flatMap(([{ op, element }]) => (op === "element" ? element!.id : []))),
  );

  function sayer(row: Row, slots?: Slots): Say {
    const parts = pieces.flatMap((piece): Say[] => {
      if (typeof piece === "string") return piece === "" ? [] : [() => piece];
      const run = runners.get(piece)!;
      if (saysBlank && piece.op === "element") return [(context) => run(row, context) || "blank"];
      const say: Say = (context) => `${run(row, context) ?? "unknown"}`;
      const read = slots && piece.args.length > 0 && slotsOf(piece, slots);
      return [read ? repeatingLast(say, slots, read) : say];
    });
    return (context) => {
      let text = "";
      for (const part of parts) text += part(context);
      return text;
    };
  }

  /** Such a row serves every record of a file in turn, and a file tends to repeat a few messages many times. */
  function slottedSayer(row: Row, slots: Slots): Say {
    const read = [...ids].map((id) => slots.ids.indexOf(id)).filter((slot) => slot >= 0);
    const afresh = sayer(row, slots);
    const say = trees.every((tree) => slotsOf(tree, slots)) ? remembered(afresh, slots, read) : afresh;
    return (context) => {
      slots.fill?.(read);
      return say(context);
    };
  }

  const bound = new WeakMap<Slots, Say>();
  return (row: SlottedRow, context) => {
    const slots = row[SLOTS];
    if (!slots) return sayer(row)(context!);
    return (bound.get(slots) ?? bound.set(slots, slottedSayer(row, slots)).get(slots)!)(context!);
  };
}
