import { Environment } from "@marcbachmann/cel-js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SLOTS } from "../model";
import { Expander, node } from "./expand";
import { builtInFunctions } from "./functions";
import { rowRunner } from "./runner";
import { typeChecker } from "./type-check";

const functions = new Map(Object.entries(builtInFunctions({})));
const checkTypes = typeChecker(functions);
const scope = {
  hasRecord: true,
  where: "here",
  find: (id) =>
    /^[AB]$/.test(id) ? node({ op: "element" }, "string", [], { element: { id, rules: {}, scale: 100 } }) : undefined,
  isSet: () => false,
};

function run(source, row, define = {}) {
  const tree = new Expander(define, functions).expand(source, scope);
  checkTypes(tree, []);
  let threw = false;
  const value = rowRunner(tree, "edit")(row, { ruleFailed: () => (threw = true) });
  return threw ? "throws" : value;
}

const form = (template, ...parts) =>
  fc.tuple(...parts).map((texts) => `(${template.replace(/#(\d)/g, (_, at) => texts[at])})`);
const texts = ["", "1", "07", "12", "A", "ab c", "-3"];
const { expression } = fc.letrec((tie) => {
  const [text, int, bool, list] = ["text", "int", "bool", "list"].map(tie);
  const depth = { maxDepth: 3, depthIdentifier: "expression" };
  const of = (...choices) => fc.constantFrom(...choices);
  return {
    text: fc.oneof(
      depth,
      of("A", "B", ...texts.map((one) => `"${one}"`)),
      form("#0 + #1", text, text),
      form("#0 ? #1 : #2", bool, text, text),
      form("#0.#1()", text, of("trim", "lowerAscii", "upperAscii")),
      form("#0.substring(#1, #2)", text, of("0", "1"), of("1", "2")),
      form("string(#0)", int),
      form("#0[#1]", list, of("0", "1")),
      form('#0.join("-")', list),
    ),
    int: fc.oneof(
      depth,
      of("0", "1", "2", "7", "(-5)"),
      form("#0 #1 #2", int, of("+", "-", "*", "/", "%"), int),
      form("size(#0)", fc.oneof(text, list)),
      form(
        "int(#0)",
        of("A", "B").map((id) => `"0" + ${id}`),
      ),
      form("#0.indexOf(#1)", text, text),
    ),
    bool: fc.oneof(
      depth,
      form("#0 #1 #2", of("A", "B"), of("==", "!=", "<"), of('"1"', '""', "B")),
      form("#0 #1 #2", int, of("==", "!=", "<", "<=", ">", ">="), int),
      form("#0 #1 #2", bool, of("&&", "||", "=="), bool),
      form("!#0", bool),
      form("#0 in #1", text, list),
      form("#0 == #1", list, list),
      form("#0.#1(#2)", text, of("contains", "startsWith", "endsWith"), text),
      form('#0.matches("^[0-9]+$")', text),
      form("#0.#1(x, x #2 A)", list, of("all", "exists", "exists_one"), of("==", "<")),
    ),
    list: fc.oneof(
      depth,
      of('["1", "12"]', '["1", "2", "3", "4", "5", "6", "A"]'),
      form("[#0, #1]", text, text),
      form("#0 + #1", list, list),
      form("#0.filter(x, x != B)", list),
      form('#0.map(x, x != "", x + A)', list),
    ),
    expression: fc.oneof(bool, text, int, list),
  };
});

test("the closures give what CEL's own evaluator gives, and throw where it does", () => {
  const values = fc.record({ A: fc.constantFrom(...texts), B: fc.constantFrom(...texts) });
  const oracle = new Environment().registerVariable("A", "string").registerVariable("B", "string");
  const agrees = (source, row) => {
    let expected;
    try {
      expected = oracle.evaluate(source, row);
    } catch {
      expected = "throws";
    }
    const slotted = { [SLOTS]: { ids: ["A", "B"], values: [row.A, row.B] } };
    for (const given of [row, slotted]) expect(String(run(source, given))).toBe(String(expected));
  };
  fc.assert(fc.property(expression, values, agrees), { seed: 12, numRuns: 1500 });
});

test("answers that are remembered stay right, however many different values there are", () => {
  const values = ["", ""];
  const row = { [SLOTS]: { ids: ["A", "B"], values } };
  const runner = rowRunner(new Expander({}, functions).expand("int(A) * 7 + int(B)", scope), "edit");
  for (const spread of [5, 5, 900, 9000, 5]) {
    for (const [a, b] of fc.sample(fc.tuple(fc.nat(spread), fc.nat(spread)), { seed: spread, numRuns: 5000 })) {
      values.splice(0, 2, String(a), String(b));
      if (runner(row, {}) !== a * 7 + b) expect.fail(`${a} and ${b} gave ${runner(row, {})}`);
    }
  }
});

test.each([
  ["number(A) == 3.5 && number(A) * 2 == 7", true],
  ["number(B) > 1", undefined],
  ["number(B) > 1 && false", false],
  ["number(B) > 1 || true", true],
  ["!(number(B) > 1) && true", undefined],
  ['date("991231") < date("2000-01-01")', true],
  ['date("260229")', undefined],
  ['daysBetween("260227", "20260301")', 2],
  ["[A, A].map(x, number(x)).sum()", 700],
  ["twice(A) + twice(B)", "03500350"],
])("%s is %s", (source, expected) => {
  expect(run(source, { A: "0350", B: "" }, { "twice(B)": "B + B" })).toBe(expected);
});

test("a value that keeps doubling, or loops that run too long, are the rule's fault", () => {
  expect(run(`[A]${".map(x, x + x)".repeat(30)}`, { A: "0350" })).toBe("throws");
  const many = Array.from({ length: 100 }, String);
  expect(run("MANY.all(x, MANY.all(y, MANY.all(z, true)))", {}, { MANY: many })).toBe("throws");
});
