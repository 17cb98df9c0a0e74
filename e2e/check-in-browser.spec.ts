import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import Papa from "papaparse";
import { TermFiles } from "@/lib/features/results/queries/testing/term-files";
import { expectAccessible, signIn, termgate } from "./support";
import { chooseFiles, download, expectVerdict, follow, openUpload, press } from "./support/steps";

let folder;
test.beforeAll(() => (folder = mkdtempSync(join(tmpdir(), "termgate-check-"))));
test.afterAll(() => rmSync(folder, { recursive: true }));

async function saveDownload(page, control) {
  const [saved] = await Promise.all([page.waitForEvent("download"), control.click()]);
  const path = join(folder, saved.suggestedFilename());
  await saved.saveAs(path);
  return path;
}

async function check(page, files) {
  await chooseFiles(page, files);
  await page.getByRole("button", { name: /^Check \d+ files?$/ }).click();
  await expect(page.getByText("Nothing has been submitted")).toBeVisible({ timeout: 60_000 });
}

const sample = (page, collection, kind) =>
  saveDownload(page, page.getByRole("link", { name: `${kind} ${collection}` }));

const rowsOf = (csv) => Papa.parse(String(csv), { header: true, skipEmptyLines: true }).data;

for (const [collection, email] of [
  ["California term files", "college@demo.example"],
  ["Washington WABERS+", "wa-college@demo.example"],
]) {
  test(`${collection}: the browser finds what the command line and the portal find, and sends nothing`, async ({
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
    const rows = rowsOf(readFileSync(csv));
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

    await signIn(page, email);
    await openUpload(page, `Fall 2026: ${collection}`);
    await chooseFiles(page, file);
    await press(page, "Send and validate");
    await expectVerdict(page, "Rejected");
    const inOrder = (findings) => findings.map((row) => JSON.stringify(row)).sort();
    expect(inOrder(rowsOf(await download(page, "Findings (CSV)")))).toEqual(inOrder(rows));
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
  writeFileSync(courses, "College,Control Number\n861,CCC900000001\n");
  await page.getByText("Reference tables (optional)").click();
  await page.getByLabel("Master Course File").setInputFiles(courses);
  await page.getByRole("button", { name: "Check 2 files" }).click();
  await expect(page.getByRole("table", { name: "Findings", exact: true })).toContainText("Master Course File");
});

test("an analyst takes checked files to their window, and nothing is sent until they say so", async ({ page }) => {
  await signIn(page, "college@demo.example");
  await page.goto("/check");
  const changes = [];
  page.on("request", (request) => request.method() !== "GET" && changes.push(request.url()));
  await check(page, new TermFiles(["862"]).files());
  await expect(page.getByRole("link", { name: "Go to upload", exact: true }), "another college's").toBeVisible();

  await press(page, "Start again");
  await check(page, new TermFiles(["861"]).files());
  await follow(page, "Go to upload with these files");
  await expect(page.getByText("(term 267) · Cypress College (861)")).toBeVisible();
  await expect(page.getByText("4 files chosen")).toBeAttached();
  expect(changes).toEqual([]);
  await page.getByLabel("Keep none").check();
  await press(page, "Send and validate");
  await expectVerdict(page, "Accepted");

  await follow(page, "Upload a new version");
  await expect(page.getByLabel("Choose files")).toBeEnabled();
  await expect(page.getByText("4 files chosen")).not.toBeAttached();
});

test("a PDF is named as the cause", async ({ page }) => {
  await page.goto("/check");
  await check(page, [{ name: "U86267SB.DAT", bytes: Buffer.from("%PDF-1.7") }]);
  await expect(page.getByRole("table", { name: "Findings", exact: true })).toContainText(
    "This file is a PDF document.",
  );
});
