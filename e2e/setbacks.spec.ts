import { expect, test, type Page } from "@playwright/test";
import { addDays, today } from "@/lib/shared/days";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import { expectAccessible } from "./support";
import { closeBrowsers, follow, pageOf, press, upload } from "./support/steps";

test.describe.configure({ mode: "serial" });

let admin: Page, college: Page, reviewer: Page;
let term: string, windowId: string;

const filesWith = (outOfStateShare?: number) =>
  generateSet({ colleges: ["862"], term, students: 120, seed: 4, mistakes: "none", outOfStateShare }).map((file) => ({
    name: file.name,
    bytes: bytesOf(file),
  }));

test.beforeAll("a window is open past its due date", async ({ browser }) => {
  admin = await pageOf(browser, "admin@demo.example");
  college = await pageOf(browser, "other-college@demo.example");
  reviewer = await pageOf(browser, "reviewer@demo.example");
  await admin.goto("/admin/windows");
  const taken = await admin.getByRole("main").innerText();
  term = ["21", "20", "19"]
    .flatMap((year) => [`${year}5`, `${year}6`])
    .find((code) => !taken.includes(`Term ${code}`))!;
  await follow(admin, "New window");
  await admin.getByLabel("Collection").selectOption("ca-term");
  await admin.getByLabel("Term code").fill(term);
  await admin.getByLabel("Opening date").fill(addDays(today(), -30));
  await admin.getByLabel("Due date").fill(addDays(today(), -3));
  await press(admin, "Create draft");
  await press(admin, "Open window");
  await expect(admin.getByRole("heading", { name: "This window is open" })).toBeVisible();
  windowId = admin.url().split("/").at(-1)!;
});

test.afterAll(async ({ browser }) => {
  await press(admin, "Close window");
  await expect(admin.getByRole("heading", { name: "This window is closed" })).toBeVisible();
  await closeBrowsers({ browser });
});

test("a refused waiver leaves the verdict, and the college reads why", async () => {
  await upload(college, windowId, filesWith(0.35), "Rejected");
  await college.getByText("Ask for a waiver", { exact: true }).click();
  await college.getByLabel("Why the data is right").fill("Many of our summer students are visitors.");
  await press(college, "Send request");
  await expect(college.getByText("Waiver requested")).toBeVisible();

  await reviewer.goto(`/review/${windowId}/waivers`);
  await press(reviewer, "Refuse waiver");
  await expect(reviewer.getByRole("main").getByRole("alert")).toBeVisible();
  await reviewer.getByLabel("Answer").fill("Last summer it was 4%. Check your export.");
  await press(reviewer, "Refuse waiver");
  await expect(reviewer.getByText("Waiver refused")).toBeVisible();

  await college.goto("/notices");
  const unread = async () => Number(/\d+/.exec(await college.getByRole("link", { name: /^Notices/ }).innerText()) ?? 0);
  const before = await unread();
  await follow(college, /waiver.*refused/i);
  await expect(college.getByText("Last summer it was 4%.")).toBeVisible();
  await expect.poll(unread, "the header counts the notice as read").toBe(before - 1);
  await expect(college.getByRole("heading", { name: "Rejected", exact: true })).toBeVisible();
  await expect(college.locator("#waivers").getByRole("listitem"), "one failure is listed once").toHaveCount(1);
  await college.getByText("Ask again", { exact: true }).click();
  await expect(college.getByLabel("Why the data is right")).toBeVisible();
  await expectAccessible(college);
});

test("a certification after the due date is marked late", async () => {
  await upload(college, windowId, filesWith(), "Accepted");
  await expect(college.getByText("so the receipt will be marked late")).toBeVisible();
  await expect(college.getByText("Ready to certify. It was due on")).toBeVisible();
  await expect(college.getByText("Waiver refused"), "the data has been corrected").toBeHidden();
  await press(college, "Certify version 2");
  await expect(college.getByRole("heading", { name: /^Receipt TG-/ })).toBeVisible();
  await expect(college.getByText("Late", { exact: true })).toBeVisible();
  await expectAccessible(college);

  await reviewer.goto(`/review/${windowId}?q=862`);
  await expect(reviewer.getByRole("row", { name: "Fullerton College" })).toContainText(/Certified.*Late/);
});

test("a withdrawn approval returns the version, which can be certified again", async () => {
  await follow(reviewer, "Version 2 of Fullerton College");
  await press(reviewer, "Approve");
  await reviewer.getByText("Withdraw the approval").click();
  await reviewer.getByLabel("Why it is withdrawn").fill("The noncredit sections are missing.");
  await press(reviewer, "Withdraw and return");
  await expect(reviewer.getByText(/^Returned by Demo Reviewer/)).toBeVisible();

  await college.goto("/notices");
  await follow(college, /version 2, is no longer approved/);
  const banner = college.getByRole("region", { name: "Returned", exact: true });
  await expect(banner).toContainText(/The noncredit sections are missing.*You can send a corrected version/);
  await expect(college.getByRole("button", { name: "Certify version 2" })).toBeVisible();
  await expectAccessible(college);
});
