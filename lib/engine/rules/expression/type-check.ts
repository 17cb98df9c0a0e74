import { Environment } from "@marcbachmann/cel-js";
import { fault, type RuleFunction } from "./functions";
import { checkPattern } from "./pattern";
import { print, type Tree, walk } from "./tree";

const IN_WORDS: Record<string, string> = { bool: "true or false", string: "text", int: "a number", double: "a number" };
const never = (): never => fault("The type checker runs nothing.");

/** An int will do wherever a double is asked for. */
function overloadsOf(parameters: string): string[] {
  const at = parameters.search(/(?<![<\w])double/);
  if (at < 0) return [parameters];
  const rests = overloadsOf(parameters.slice(at + "double".length));
  return ["double", "int"].flatMap((type) => rests.map((rest) => parameters.slice(0, at) + type + rest));
}

/** Gives a check that refuses an expression unless it has one of the wanted types. With none, any will do. */
export function typeChecker(functions: ReadonlyMap<string, RuleFunction>): (tree: Tree, wanted: string[]) => void {
  const environment = new Environment({ limits: { maxDepth: 1000, maxListElements: 5000, maxMapEntries: 5000 } });
  environment.registerVariable("text", "string");
  // CEL keeps ints and doubles apart, but nobody should have to write 3.0 to compare units with 3.
  for (const operator of ["+", "-", "*", "/"]) {
    environment.registerOperator(`double ${operator} int: double`, never);
    environment.registerOperator(`int ${operator} double: double`, never);
  }
  environment.registerOperator("double == int", never);
  for (const type of ["int", "double"]) environment.registerFunction(`list<${type}>.sum(): double`, never);
  for (const [name, { signature }] of functions) {
    const [parameters, gives] = signature.split("): ");
    for (const overload of overloadsOf(parameters))
      environment.registerFunction(`${name}${overload}): ${gives}`, never);
  }

  return (tree, wanted) => {
    for (const [part] of walk(tree)) if (part.op === "matches") checkPattern(part.pattern, false);
    const { error, type = "dyn" } = environment.check(print(tree, () => "text"));
    if (error) {
      const said = error.message.split("\n")[0].replace(/\.$/, "");
      const isMixed = /string/.test(said) && /\b(int|double)\b/.test(said);
      const hint = isMixed ? ' An element is text: write its codes in quotes, as "1", or use number().' : "";
      fault(`The expression does not type-check: ${said}.${hint}`);
    }
    if (wanted.length > 0 && type !== "dyn" && !wanted.some((one) => type.startsWith(one)))
      fault(`The expression must give ${IN_WORDS[wanted[0]] ?? wanted[0]}, but its type is ${type}.`);
  };
}
