import fs from "node:fs";
import { ESLint } from "eslint";
import ts from "typescript";
import { expect, test } from "vitest";
import { listFiles } from "@/bin/build/fingerprint";
import { importedPath } from "./layer-order";

const eslint = new ESLint();

test.each([
  ["lib/access/x.ts", 'import "@/lib/features/people/roles";', 1],
  ["lib/access/x.ts", 'export * from "../features/people/roles";', 1],
  ["lib/features/windows/x.ts", 'await import("../review/status");', 1],
  ["lib/shared/x.ts", 'export type X = import("@/lib/access").Actor;', 1],
  ["components/x.ts", 'import "@/app/layout";', 1],
  ["lib/unlisted/x.ts", "", 1],
  ["lib/features/review/x.ts", 'import "../windows";', 0],
])("%s with %s", async (filePath, code, problems) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(problems).fill("termgate/layer-order"));
});

function findCircle(graph: Map<string, string[]>) {
  const done = new Set();
  function visit(node, trail) {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (done.has(node)) return undefined;
    done.add(node);
    return graph.get(node)?.reduce((found, next) => found ?? visit(next, [...trail, node]), undefined);
  }
  return [...graph.keys()].reduce((found, node) => found ?? visit(node, []), undefined);
}

const sources = new Set(
  listFiles(".", ["app", "components", "lib"]).filter(
    (file) => /\.tsx?$/.test(file) && !/\.test\.|\/(testing|generated)\//.test(file),
  ),
);
const imports = new Map(
  [...sources].map((file) => [
    file,
    ts
      .preProcessFile(fs.readFileSync(file, "utf8"))
      .importedFiles.flatMap(({ fileName }) =>
        [".ts", ".tsx", "/index.ts"].map((ending) => importedPath(file, fileName) + ending),
      )
      .filter((target) => sources.has(target)),
  ]),
);

test("no files import each other in a circle", () => {
  expect(findCircle(imports)).toBeUndefined();
  expect(findCircle(new Map([...imports, ["lib/shared/format.ts", ["app/layout.tsx"]]]))).toBeDefined();
});

test("nor do the folders of components", () => {
  const folderOf = (file) => file.split("/", 2).join("/");
  const graph = new Map();
  for (const [file, targets] of imports) {
    if (!file.startsWith("components/")) continue;
    const others = targets.map(folderOf).filter((folder) => folder !== folderOf(file));
    graph.set(folderOf(file), [...(graph.get(folderOf(file)) ?? []), ...others]);
  }
  expect(findCircle(graph)).toBeUndefined();
});
