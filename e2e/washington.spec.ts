import { expect, test } from "@playwright/test";
import { sidOf, smallSnapshot } from "@/lib/features/reports/washington/testing/small-snapshot";
import { addDays, today } from "@/lib/shared/days";
import { expectAccessible, signIn } from "./support";
import { download, follow, openUpload, press, upload } from "./support/steps";

test("a WABERS+ workbook goes from upload to the reviewer's summary", async ({ page }) => {
  test.slow();
  page.on("dialog", (dialog) => dialog.accept());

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

  await test.step("a wrong claim is rejected, and the record shows which criterion fails", async () => {
    await signIn(page, "wa-college@demo.example");
    await upload(page, windowId, [await smallSnapshot("080", term, "all reportable")], "Rejected");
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
    await upload(page, windowId, [await smallSnapshot("080", term)], "Accepted");
    const address = page.url();
    await page.getByText("Download one table").click();
    await expectAccessible(page);
    expect(String(await download(page, "tblBarriers CSV"))).toMatch(/\n\*{7}5001,080,.*,\*{4},/);
    expect(String(await download(page, "tblStudent CSV, full values"))).toMatch(
      new RegExp(`\n${sidOf(1)},080,.*,True,ABE 2,`),
    );

    await follow(page, "Summary");
    await expect(page.getByText("These figures are not the quarter’s snapshot")).toBeVisible();
    await expect(page.getByText("1 not federally reportable; 1 excluded by the provider")).toBeVisible();
    await page.getByText("Show as a table: Participants by entry level").click();
    await expect(page.getByRole("row", { name: "ABE Beginning Basic Education" })).toContainText(/3\s*1\s*33.3%/);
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
    await page.getByText("Show as a table: Participants by entry level").click();
    await expect(page.getByRole("row", { name: "ABE Beginning Basic Education" })).toContainText(/3\s*1\s*33.3%/);
  });
});

test("blank templates are on the upload page, and public in the dictionary", async ({ page }) => {
  await page.goto("/dictionary/tblHours");
  expect(String(await download(page, "Blank template (CSV)"))).toContain(
    "SID,ORGCODE,PROGRAMLEVELCODE,YEAR,HOURS,F2FHOURS,DISTHOURS,EMPLID,Period,SNAPSHOT_YRQ",
  );
  expect((await page.request.get("/templates/tblNothing.csv")).status()).toBe(404);

  await signIn(page, "wa-college@demo.example");
  await openUpload(page, "Fall 2026: Washington STUDENT table");
  expect(String(await download(page, "Blank template (CSV)"))).toContain("DW_KEY");
});
