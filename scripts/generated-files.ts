/** Files in the repository that follow from the rules and their format. */
import { z } from "zod";
import { builtInFunctions } from "@/lib/engine/rules/expression/functions";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import { ruleFileSchema } from "@/lib/engine/rules/schema";
import { shippedRules } from "@/lib/states";

type Json = Record<string, unknown>;

const cell = (text: string): string => text.trim().replace(/\s+/g, " ").replaceAll("|", "\\|");

function table(heading: string[], rows: string[][]): string {
  return [heading, heading.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
}

/** Termgate reads every value as text, but an editor takes 267 for a number and "5" for text. */
function loosen({ jsonSchema }: { jsonSchema: Json }): void {
  if (jsonSchema.type === "string" && !jsonSchema.enum && !jsonSchema.pattern)
    jsonSchema.type = ["string", "number", "boolean"];
}

function jsonSchema(): string {
  const schema = z.toJSONSchema(ruleFileSchema, { target: "draft-7", reused: "ref", override: loosen });
  return `${JSON.stringify({ title: "Termgate rule file", ...schema }, null, 1)}\n`;
}

function rulingsOf({ records }: RuleDocument): string[][] {
  const subjects = new Map<string, Set<string>>();
  for (const [code, { format, elements = {}, derivations = {}, edits = {} }] of Object.entries(records)) {
    const column = ([id, rules]: [string, { note?: string; element?: string }]): [string, { note?: string }] => [
      format === "fixed" ? id : `${code}.${rules.element ?? id}`,
      rules,
    ];
    const columns = [...Object.entries(elements), ...Object.entries(derivations)].map(column);
    for (const [id, { note }] of [...columns, ...Object.entries(edits)])
      if (note) subjects.set(note, (subjects.get(note) ?? new Set()).add(id));
  }
  return [...subjects].map(([note, ids]) => [[...ids].join(", "), note]);
}

function rulings(): string {
  const sections = shippedRules.map(
    ({ name, document }) => `## ${name}\n\n${table(["Element or edit", "Ruling"], rulingsOf(document))}\n`,
  );
  const opening =
    "Made from the `note` of each element and edit in `rules/`. [Reading the dictionaries](dictionaries.md) has the general ones.";
  return [`# Rulings on single elements and edits\n\n${opening}\n`, ...sections].join("\n");
}

/** The manual's page, with its table of functions brought up to date. */
function withFunctions(page: string): string {
  const functions = Object.entries(builtInFunctions(shippedRules[0].calendar));
  const rows = functions.map(([name, { signature, about }]) => [`\`${name}${signature}\``, about]);
  return page.replace(
    /(<!-- functions -->\n)[^]*(<!-- end -->)/,
    (_, start, end) => `${start}\n${table(["Function", "Gives"], rows)}\n\n${end}`,
  );
}

export function generatedFiles(read: (file: string) => string): Record<string, string> {
  return {
    "public/rule-set.schema.json": jsonSchema(),
    "docs/rulings.md": rulings(),
    "docs/rule-files.md": withFunctions(read("docs/rule-files.md")),
  };
}
