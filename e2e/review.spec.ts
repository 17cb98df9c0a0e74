import { createHash } from "node:crypto";
import { expect, test } from "@playwright/test";
import { addDays, today } from "@/lib/shared/days";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import { expectAccessible } from "./support";
import { closeBrowsers, download, follow, pageOf, press, upload } from "./support/steps";

const COLLEGE = "Fullerton College";

test.afterAll(closeBrowsers);

test("a term goes from opening, through rejection, a waiver and certification, to approval and close", async ({
  browser,
}) => {
  test.slow();
  const admin = await pageOf(browser, "admin@demo.example");
  const college = await pageOf(browser, "other-college@demo.example");
  const reviewer = await pageOf(browser, "reviewer@demo.example");
  const boardRow = reviewer.getByRole("row", { name: COLLEGE });

  await admin.goto("/admin/windows");
  await expectAccessible(admin);
  const taken = await admin.getByRole("main").innerText();
  const term = ["26", "25", "24", "23", "22"]
    .flatMap((year) => [`${year}5`, `${year}6`])
    .find((code) => !taken.includes(`Term ${code}`))!;

  const files = generateSet({
    colleges: ["862"],
    term,
    students: 120,
    seed: 4,
    mistakes: "none",
    outOfStateShare: 0.35,
  }).map((file) => ({ name: file.name, bytes: Buffer.from(bytesOf(file)) }));
  const enrollments = files.find(({ name }) => name.includes("SX"))!;
  const firstLine = enrollments.bytes.subarray(0, enrollments.bytes.indexOf("\n") + 1);
  const withRepeat = { ...enrollments, bytes: Buffer.concat([firstLine, enrollments.bytes]) };

  const windowId = await test.step("an admin sets the window up and opens it", async () => {
    await follow(admin, "New window");
    await admin.getByLabel("Collection").selectOption("ca-term");
    await admin.getByLabel("Term code").fill(term);
    await press(admin, "Create draft");
    await expect(admin.getByRole("main").getByRole("alert")).toContainText("Enter the due date");
    await expectAccessible(admin);
    await admin.getByLabel("Due date").fill(addDays(today(), 20));
    await press(admin, "Create draft");

    await follow(admin, "Choose who must report");
    await press(admin, "Clear all Colleges");
    await admin.getByLabel("(861)").check();
    await admin.getByLabel("(862)").check();
    await press(admin, "Save who must report");
    await expect(admin.getByText("Saved: 2 must report.")).toBeVisible();
    await expectAccessible(admin);
    await admin.goBack();

    await admin.getByText("Change an edit", { exact: true }).click();
    await admin.getByLabel("Edit id").fill("SB09-out-of-state-share");
    await admin.getByLabel("Limit, in percent").fill("22");
    await admin.getByLabel("Reason").fill("More summer courses are online.");
    await press(admin, "Change edit");
    await expect(admin.getByText("The limit is 22% in place of 20%.")).toBeVisible();
    await press(admin, "Open window");
    await expect(admin.getByRole("heading", { name: "This window is open" })).toBeVisible();
    await expectAccessible(admin);
    return admin.url().split("/").at(-1)!;
  });

  await test.step("the college is rejected, and asks for a waiver", async () => {
    await upload(
      college,
      windowId,
      files.map((file) => (file === enrollments ? withRepeat : file)),
      "Rejected",
    );
    await expect(college.getByText("More summer courses are online.")).toBeVisible();
    await college.getByText("Ask for a waiver", { exact: true }).click();
    await college
      .getByLabel("Why the data is right")
      .fill("A third of our summer students <b>visit</b> from other states.");
    await expectAccessible(college);
    await press(college, "Send request");
    await expect(college.getByText("Waiver requested")).toBeVisible();
  });

  await test.step("a reviewer sees it on the board, and grants it", async () => {
    await reviewer.goto("/review");
    await expectAccessible(reviewer);
    await reviewer
      .getByRole("row", { name: `Term ${term}` })
      .getByRole("link")
      .first()
      .click();
    await expect(boardRow).toContainText(/Rejected.*Asks for a waiver/);
    await expectAccessible(reviewer);
    await follow(reviewer, "Edits that fail most");
    await expect(reviewer.getByRole("row", { name: "duplicate-key" })).toContainText(COLLEGE);
    await expectAccessible(reviewer);

    await follow(reviewer, "Waivers");
    await expect(reviewer.getByText("students <b>visit</b> from")).toBeVisible();
    await expectAccessible(reviewer);
    await expect(reviewer.getByRole("link", { name: `Open ${COLLEGE}’s latest version` })).toBeVisible();
    await press(reviewer, "Grant waiver");
    await expect(reviewer.getByText("Waiver granted")).toBeVisible();
    await expect(reviewer.getByText(/^Asked about [\d.]+%. Granted up to [\d.]+%. Now [\d.]+%.$/)).toBeVisible();
  });

  await test.step("the college replaces one file, and certifies", async () => {
    await upload(college, windowId, [enrollments], "Accepted with warnings");
    await press(college, "Certify version 2");
    await expect(college.getByRole("main").getByRole("alert")).toContainText("Confirm that you have read");
    await expectAccessible(college);
    await college.getByRole("group", { name: "I have read these warnings" }).getByRole("checkbox").check();
    await press(college, "Certify version 2");

    await expect(college.getByRole("heading", { name: /^Receipt TG-\d{6}$/ })).toBeVisible();
    await college.reload();
    await expect(college.getByText(createHash("sha256").update(enrollments.bytes).digest("hex"))).toBeVisible();
    await expect(college.getByText("Certified on time.")).toBeVisible();
    await expectAccessible(college);
  });

  await test.step("the reviewer returns it, and the college explains and certifies again", async () => {
    await follow(reviewer, "Colleges");
    await follow(reviewer, "1 Certified");
    await expect(reviewer.getByText("Showing 1 of 2")).toBeVisible();
    await follow(reviewer, `Version 2 of ${COLLEGE}`);
    await reviewer.getByLabel("Comment").fill("Is student 523-44-9876 counted twice?");
    await expectAccessible(reviewer);
    await press(reviewer, "Return with comment");
    await expect(reviewer.getByText(/^Returned by Demo Reviewer/)).toBeVisible();

    await follow(college, "Overview");
    await expect(college.locator("#thread").getByText("Is student *********** counted twice?")).toBeVisible();
    await college.getByLabel("Message").fill("No, we removed the repeat.");
    await press(college, "Send message");
    await expect(college.getByText("Your message was sent.")).toBeVisible();
    await expect(college.getByText("Acknowledged in an earlier certification")).toBeVisible();
    await press(college, "Certify version 2");
    await expect(college.getByText("Other receipts for this version")).toBeVisible();
  });

  await test.step("the reviewer approves it, and an admin who is too late is told so", async () => {
    await reviewer.reload();
    await admin.goto(reviewer.url());
    await expect(reviewer.getByText("No, we removed the repeat.")).toBeVisible();
    await admin.getByLabel("Comment").fill("Not yet.");
    await press(reviewer, "Approve");
    await expect(reviewer.getByText(/^Approved by Demo Reviewer/)).toBeVisible();
    await press(admin, "Return with comment");
    await expect(admin.getByRole("main").getByRole("alert")).toContainText(
      "Demo Reviewer has already approved this version",
    );

    await reviewer.goto(`/review/${windowId}`);
    await expect(boardRow).toContainText("Approved");
    expect(String(await download(reviewer, "Export CSV"))).toMatch(new RegExp(`862,${COLLEGE},.*,Approved,No,`));
  });

  await test.step("the admin closes the window, and only an extension lets files in", async () => {
    await admin.goto(`/admin/windows/${windowId}`);
    await press(admin, "Close window");
    await expect(admin.getByRole("heading", { name: "This window is closed" })).toBeVisible();
    await college.goto(`/windows/${windowId}/upload`);
    await expect(college.getByText("Ask the state office for an extension")).toBeVisible();

    await admin.getByLabel("College or district").selectOption("ca-862");
    await admin.getByLabel("Last day").fill(addDays(today(), 25));
    await press(admin, "Give extension");
    await expect(admin.getByText("The extension is saved.")).toBeVisible();
    await college.reload();
    await expect(college.getByLabel("Choose files")).toBeEnabled();
    await press(admin, `Remove the extension of ${COLLEGE}`);
    await expect(admin.getByRole("table", { name: "Extensions" })).toBeHidden();
  });
});
