import type { Guard } from "../model";
import { closureOf, type Inputs } from "./closures";
import { inputsOf } from "./remember";
import type { Tree } from "./tree";

const MOST_TURNS = 1000;

/** The parts of a test, each with the value that it must have for the whole to be `wanted`. */
function conditions(tree: Tree, wanted: boolean): [Tree, boolean][] {
  if (tree.op === "!_") return conditions(tree.args[0], !wanted);
  if (tree.op === (wanted ? "&&" : "||")) return tree.args.flatMap((arg) => conditions(arg, wanted));
  return [[tree, wanted]];
}

/** The conditions on a single element without which the tests cannot all hold. */
export function guardsOf(...tests: (Tree | undefined)[]): Guard[] {
  return tests
    .flatMap((test) => (test ? conditions(test, true) : []))
    .flatMap(([part, wanted]): Guard[] => {
      const [element, other] = inputsOf(part) ?? [];
      if (!element || other) return [];
      const inputs: Inputs = { row: {}, slots: undefined, value: "", budget: 0, shown: undefined };
      const closure = closureOf(part, inputs);
      const rulesOut: Guard["rulesOut"] = (value, context) => {
        inputs.row = { [element]: value };
        inputs.budget = MOST_TURNS;
        try {
          return closure(context) === !wanted;
        } catch {
          // The edit then runs, and reports the fault if it meets it.
          return false;
        }
      };
      return [{ element, rulesOut }];
    });
}
