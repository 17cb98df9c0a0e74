import { expect, test } from "vitest";
import { washington } from "..";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { checkFiles } from "@/lib/engine/validation/testing/shipped";
import { writeTemplate } from "./write-template";

test("each table's template, with a row filled in, is read as that table with no unknown or retired column", async () => {
  for (const { code, elements } of washington.recordTypes) {
    const headings = (await new Response(writeTemplate(washington, `${code.toUpperCase()}.CSV`)!.body).text()).trim();
    const row = headings.split(",").map((id) => `"${elements.find((element) => element.id === id)!.example}"`);
    const { records, findings } = await checkFiles([
      fileOfBytes(`${code}.csv`, new TextEncoder().encode(`${headings}\n${row}`)),
    ]);
    expect(records[code].read).toBe(1);
    expect(
      findings.filter(
        ({ kind, edit }) => edit.endsWith("-retired") || (kind === "format" && edit !== "required-file-missing"),
      ),
    ).toEqual([]);
  }
});

test("the WABERS+ workbook has a sheet for each data table, and none for a lookup table", async () => {
  const { name, body } = writeTemplate(washington, "wa-wabers.xlsx")!;
  const { files } = await checkFiles([fileOfBytes(name, new Uint8Array(await new Response(body).arrayBuffer()))]);
  expect(files.map((file) => file.name.split("/")[1].slice(0, 3))).toEqual(Array(13).fill("tbl"));
});

test.each(["wa-wabers.csv", "SB.csv", "ca-term.xlsx", "STUDENT", "STUDENT.pdf"])("there is no template %s", (name) => {
  expect(writeTemplate(washington, name)).toBeUndefined();
});
