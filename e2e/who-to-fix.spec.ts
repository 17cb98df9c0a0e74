import { expect, test } from "@playwright/test";
import Papa from "papaparse";
import { TermFiles } from "@/lib/features/results/queries/testing/term-files";
import { expectUsable, signIn } from "./support";
import { chooseFiles, download, expectVerdict, follow, openUpload, press } from "./support/steps";

const set = new TermFiles(["861"], 120);
for (let line = 1; line <= 30; line++) set.change("SB", line, { SB08: "XXXXXXXXX" });
for (let line = 41; line <= 47; line++) set.change("SB", line, { SB04: line > 42 ? "Z" : "" });
const idAt = (line) => set.row("SB", Number(line)).SB00;
const rowsOf = (csv) => Papa.parse(String(csv), { header: true, skipEmptyLines: true }).data;

test("an analyst gets from a quality edit, and from a finding, to the ids that the registrar needs", async ({
  page,
}) => {
  await signIn(page, "college@demo.example");
  await openUpload(page, "Fall 2026: California term files");
  await page.getByLabel("Keep none").check();
  await chooseFiles(page, set.files());
  await press(page, "Send and validate");
  await expectVerdict(page, "Rejected");
  const overview = page.url();
  await expect(page.getByRole("list", { name: "Commonest values" }).first().getByRole("listitem")).toHaveText([
    '"Z" on 5 records',
    "blank on 2 records",
  ]);
  const counted = Number(
    /(\d+) of \d+ credit students/.exec(
      await page
        .getByText(/have an unknown ZIP code\./)
        .first()
        .innerText(),
    )[1],
  );

  await page.getByRole("link", { name: "See the records that SB08-unknown-share counted" }).first().click();
  await expect(page.getByRole("cell", { name: "XXXXXXXXX" })).toHaveCount(counted);
  await expectUsable(page);
  const records = rowsOf(await download(page, "With full ids (audited)"));
  expect(records).toHaveLength(counted);
  expect(records.map((row) => row["Full id"])).toEqual(records.map((row) => idAt(row.Line)));

  await follow(page, "Show all");
  await expect(page).not.toHaveURL(/edit=/);
  await expect(page.getByLabel("Element").getByRole("option", { name: /^SB(00|36) / })).toHaveCount(0);
  await page.getByLabel("Element").selectOption("SB04");
  await page.getByLabel("Has the value").fill("Z");
  await press(page, "Apply");
  await expect(page.getByText("5 records", { exact: true })).toBeVisible();
  await page.goto(`${overview}/records?element=SB36&value=F`);
  await expect(page.getByText("SB36 is masked for you")).toBeVisible();

  await page.goto(`${overview}/findings?edit=SB04-value`);
  await expectUsable(page);
  const findings = rowsOf(await download(page, "With full ids (audited)"));
  expect(findings.at(-1)).toMatchObject({ "Full id": idAt(47), SB04: "Z" });
});

test("the check in the browser tallies values, and shows full ids only when asked", async ({ page }) => {
  await page.goto("/check");
  await chooseFiles(page, set.files());
  await page.getByRole("button", { name: /^Check \d+ files$/ }).click();
  await expect(page.getByText('"Z" on 5 records').first()).toBeVisible({ timeout: 60_000 });
  await expect(page.getByText("line 47")).toBeVisible();
  await expect(page.getByText(idAt(47))).toHaveCount(0);
  await page.getByLabel("Show full ids").check();
  await expect(page.getByText(idAt(47))).toBeVisible();
  await expectUsable(page);
});
