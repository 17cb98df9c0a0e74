import fs from "node:fs";
import { expect, test, type Page } from "@playwright/test";
import { sidOf, smallSnapshot } from "@/lib/reports/washington/testing/small-snapshot";
import { addDays, today } from "@/lib/submissions/windows/days";
import { expectAccessible, signIn } from "./support";

const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true }).click();
const follow = (page: Page, name: string | RegExp) => page.getByRole("link", { name, exact: true }).first().click();

async function downloaded(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, name)]);
  return fs.readFileSync(await download.path(), "utf8");
}

test("a WABERS+ workbook goes from upload to the reviewer's summary", async ({ page }) => {
  test.slow();
  page.on("dialog", (dialog) => dialog.accept());
  const heading = page.getByRole("heading", { level: 1 }).locator("..");

  await signIn(page, "admin@demo.example");
  await page.goto("/admin/windows");
  const taken = await page.getByRole("main").innerText();
  const term = ["C67", "C78", "C89", "C90"]
    .flatMap((year) => [`${year}3`, `${year}4`])
    .find((code) => !taken.includes(`Term ${code}`))!;
  await follow(page, "New window");
  await page.getByLabel("Collection").selectOption("wa-wabers");
  await page.getByLabel("Term code").fill(term);
  await page.getByLabel("Due date").fill(addDays(today(), 20));
  await press(page, "Create draft");
  await press(page, "Open window");
  await expect(page.getByRole("heading", { name: "This window is open" })).toBeVisible();
  const windowId = page.url().split("/").at(-1)!;

  async function upload(version: number, claim?: "all reportable") {
    const { name, bytes } = await smallSnapshot("080", term, claim);
    await page.goto(`/windows/${windowId}/upload`);
    await expect(page.getByLabel("Choose files")).toBeEnabled();
    await page
      .getByLabel("Choose files")
      .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
    await press(page, "Send and validate");
    await expect(heading).toContainText(`version ${version}`);
  }

  await test.step("a wrong claim is rejected, and the record shows which criterion fails", async () => {
    await signIn(page, "wa-college@demo.example");
    await upload(1, "all reportable");
    await expect(heading).toContainText("Rejected");
    await follow(page, "See all findings");
    await expect(page.getByText("Not met: 12 or more hours.")).toBeVisible();
    await page
      .getByRole("link", { name: /Student 5, Demo/ })
      .first()
      .click();
    await expect(page.getByText("Not federally reportable: 1 of the 7 criteria is not met.")).toBeVisible();
    await expect(page.getByText("Pre-test 901R (Jul 10, 2026, score 195, ABE 1), with no post-test.")).toBeVisible();
    await expect(page.getByRole("main")).not.toContainText(sidOf(5));
    await expectAccessible(page);
  });

  const submission = await test.step("the corrected workbook is accepted, completed and certified", async () => {
    await upload(2);
    await expect(heading).toContainText("Accepted");
    const address = page.url();
    await page.getByText("Download one table").click();
    await expectAccessible(page);
    expect(await downloaded(page, "tblBarriers CSV")).toMatch(/\n\*{7}5001,080,.*,\*{4},/);
    expect(await downloaded(page, "tblStudent CSV, full values")).toMatch(
      new RegExp(`\n${sidOf(1)},080,.*,True,ABE 2,`),
    );

    await follow(page, "Summary");
    await expect(page.getByText("These figures are not the quarter’s snapshot")).toBeVisible();
    await expect(page.getByText("1 not federally reportable; 1 excluded by the provider")).toBeVisible();
    await expect(page.getByRole("row", { name: /ABE 2/ })).toContainText(/3\s*1\s*33.3%/);
    await expectAccessible(page);

    await follow(page, "Overview");
    await press(page, "Certify version 2");
    await expect(page.getByRole("heading", { name: /^Receipt/ })).toBeVisible();
    return address;
  });

  await test.step("the reviewer approves it, and finds it in the state's summary as the snapshot", async () => {
    await signIn(page, "reviewer@demo.example");
    await page.goto(submission);
    await press(page, "Approve");
    await expect(page.getByText(/^Approved by/)).toBeVisible();

    await page.goto(`/review/${windowId}`);
    await follow(page, "State summary");
    await expect(page.getByRole("row", { name: /Bellevue College/ })).toContainText(
      /Version 2\s*Snapshot\s*Suppressed\s*Suppressed/,
    );
    await expectAccessible(page);
    await follow(page, "Bellevue College (080)");
    await expect(page.getByText("This is the quarter’s snapshot")).toBeVisible();
  });
});

test("anyone can download a blank template", async ({ request }) => {
  const response = await request.get("/templates/tblHours.csv");
  expect(await response.text()).toContain(
    "SID,ORGCODE,PROGRAMLEVELCODE,YEAR,HOURS,F2FHOURS,DISTHOURS,EMPLID,Period,SNAPSHOT_YRQ",
  );
  expect((await request.get("/templates/tblNothing.csv")).status()).toBe(404);
});
