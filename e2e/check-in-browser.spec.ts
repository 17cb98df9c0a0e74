import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import Papa from "papaparse";
import { expectAccessible, termgate } from "./support";

let folder;
test.beforeAll(() => (folder = mkdtempSync(join(tmpdir(), "termgate-check-"))));
test.afterAll(() => rmSync(folder, { recursive: true }));

async function saveDownload(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function check(page, files) {
  await expect(page.getByLabel("Choose files")).toBeEnabled();
  await page.getByLabel("Choose files").setInputFiles(files);
  await page.getByRole("button", { name: /^Check \d+ files?$/ }).click();
  await expect(page.getByText("Nothing has been submitted")).toBeVisible({ timeout: 60_000 });
}

const sample = (page, collection, kind) =>
  saveDownload(page, page.getByRole("link", { name: `${kind} ${collection}` }));

for (const collection of ["California term files", "Washington WABERS+"]) {
  test(`${collection}: the browser finds what the server's engine finds, and sends nothing`, async ({
    page,
    context,
  }) => {
    await page.goto("/check");
    const file = await sample(page, collection, "With mistakes");

    // The context also sees what its workers send.
    const sent = [];
    context.on("request", (request) => sent.push(request));
    const sockets = [];
    page.on("websocket", (socket) => sockets.push(socket.url()));
    const worker = page.waitForEvent("worker");
    await check(page, file);
    await worker;
    const csv = await saveDownload(page, page.getByRole("button", { name: "Download all (CSV)" }));

    const report = JSON.parse((await termgate(["check", "--json", file])).stdout);
    const rows = Papa.parse(readFileSync(csv, "utf8"), { header: true, skipEmptyLines: true }).data;
    expect(report.findings.length).toBeGreaterThan(3);
    expect(rows.map((row) => [row.Edit, row.Severity, row.File, row.Line, row.Message, row.Fix]).sort()).toEqual(
      report.findings
        .map(({ edit, severity, file, line, message, fix }) => [
          edit,
          severity,
          file ?? "",
          `${line ?? ""}`,
          message,
          fix,
        ])
        .sort(),
    );
    await expect(page.getByRole("heading", { name: "Rejected", exact: true })).toBeVisible();

    const scripts = new URL("/_next/static/", page.url()).href;
    const asked = sent.filter((request) => !request.url().startsWith("blob:"));
    expect(asked.length).toBeGreaterThan(0);
    for (const request of asked) {
      expect([request.method(), request.url().startsWith(scripts), request.postData()], request.url()).toEqual([
        "GET",
        true,
        null,
      ]);
      expect((await request.response()).ok()).toBe(true);
    }
    expect(sockets).toEqual([]);
  });
}

test("findings can be filtered, and are still there after a look at the dictionary", async ({ page }) => {
  await page.goto("/check");
  await expectAccessible(page);
  await check(page, await sample(page, "California term files", "With mistakes"));
  const findings = page.getByRole("table", { name: "Findings", exact: true });
  await expect(findings).toBeVisible();
  await expectAccessible(page);

  await page
    .getByRole("link", { name: /findings? of S[BX]\d\d-/ })
    .first()
    .click();
  const edit = await page.getByLabel("Edit", { exact: true }).inputValue();
  expect(edit).toMatch(/^S[BX]/);
  await expect(findings.getByRole("link").filter({ hasNotText: edit })).toHaveCount(0);

  await findings.getByRole("link", { name: edit }).first().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(edit);
  await page.goBack();
  await expect(page.getByLabel("Edit", { exact: true })).toHaveValue(edit);
  await page.getByLabel("Search", { exact: true }).fill("no such student");
  await expect(page.getByText("No finding matches")).toBeVisible();
});

test("a clean set is accepted with the TX file that the page writes, and a reference table brings in its edits", async ({
  page,
}) => {
  await page.goto("/check");
  await check(page, await sample(page, "California term files", "Clean"));
  await check(page, await saveDownload(page, page.getByRole("button", { name: "TX file" })));
  await expect(page.getByRole("heading", { name: "Accepted", exact: true })).toBeVisible();

  const courses = join(folder, "courses.csv");
  writeFileSync(courses, "College,Control Number\n861,CCC999999990\n");
  await page.getByText("Reference tables (optional)").click();
  await page.getByLabel("Master Course File").setInputFiles(courses);
  await page.getByRole("button", { name: "Check 2 files" }).click();
  await expect(page.getByRole("table", { name: "Findings", exact: true })).toContainText("Master Course File");
});

test("a PDF is named as the cause", async ({ page }) => {
  await page.goto("/check");
  await check(page, { name: "U86267SB.DAT", mimeType: "text/plain", buffer: Buffer.from("%PDF-1.7") });
  await expect(page.getByRole("table", { name: "Findings", exact: true })).toContainText(
    "This file is a PDF document.",
  );
});
