import fs from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "./generated-files";

const read = (file) => fs.readFileSync(file, "utf8");

test.each(Object.entries(generatedFiles(read)))("%s is as `npm run generated` writes it", (file, text) => {
  expect(read(file)).toBe(text);
});
