import { expect, test, type Page } from "@playwright/test";
import { addDays, today } from "@/lib/shared/days";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import { expectUsable } from "./support";
import { chooseFiles, closeBrowsers, download, expectVerdict, follow, pageOf, press, upload } from "./support/steps";

test.describe.configure({ mode: "serial" });

const COLLEGE = "Fullerton College";

let admin: Page, college: Page, reviewer: Page;
let term: string, windowId: string;

const filesOf = (term: string, students: number) =>
  generateSet({ colleges: ["862"], term, students, seed: 4, mistakes: "none" }).map((file) => ({
    name: file.name,
    bytes: bytesOf(file),
  }));

async function openLateWindow(term: string) {
  await admin.goto("/admin/windows/new", { waitUntil: "networkidle" });
  await admin.getByLabel("Collection").selectOption("ca-term");
  await admin.getByLabel("Term code").fill(term);
  await admin.getByLabel("Opening date").fill(addDays(today(), -30));
  await admin.getByLabel("Due date").fill(addDays(today(), -10));
  await press(admin, "Create draft");
  await expect(admin.getByLabel("Require an explanation of each large swing")).toBeChecked();
  await press(admin, "Open window");
  await expect(admin.getByRole("heading", { name: "This window is open" })).toBeVisible();
  return admin.url().split("/").at(-1)!;
}

async function closeWindow(id: string) {
  await admin.goto(`/admin/windows/${id}`, { waitUntil: "networkidle" });
  await press(admin, "Close window");
  await expect(admin.getByRole("heading", { name: "This window is closed" })).toBeVisible();
}

test.beforeAll("a window is past its due date, a year after a small term", async ({ browser }) => {
  test.slow();
  admin = await pageOf(browser, "admin@demo.example");
  college = await pageOf(browser, "other-college@demo.example");
  reviewer = await pageOf(browser, "reviewer@demo.example");
  await admin.goto("/admin/windows");
  const taken = await admin.getByRole("main").innerText();
  const earlierTerm = ["221", "222", "201", "202"].find((code) => !taken.includes(`Term ${code}`))!;
  term = String(Number(earlierTerm) + 10);
  const earlier = await openLateWindow(earlierTerm);
  await upload(college, earlier, filesOf(earlierTerm, 60), "Accepted");
  await closeWindow(earlier);
  windowId = await openLateWindow(term);
});

test.afterAll(async ({ browser }) => {
  await closeWindow(windowId);
  await closeBrowsers({ browser });
});

test("a reviewer finds a college that has not started, and reminds it and the other late ones", async () => {
  await reviewer.goto(`/review/${windowId}`, { waitUntil: "networkidle" });
  await expect(reviewer.getByRole("row", { name: COLLEGE }), "a long group is folded").toBeHidden();
  await reviewer.getByLabel("Group").selectOption("district");
  await press(reviewer, "Apply");
  await reviewer.locator("summary", { hasText: "North Orange" }).click();
  await press(reviewer, `Remind ${COLLEGE}`);
  await expect(reviewer.getByRole("row", { name: COLLEGE })).toContainText("Reminded today");

  await reviewer.getByText(/^Remind the \d+ late colleges/).click();
  await press(reviewer, "Send reminders");
  await expect(reviewer.getByText(`Not sent to ${COLLEGE}. A reminder has already gone out today.`)).toBeVisible();
  expect(String(await download(reviewer, "Export contacts"))).toMatch(/\n862,.*,other-college@demo.example,/);
  await expectUsable(reviewer);

  await follow(reviewer, COLLEGE);
  await expect(reviewer.getByRole("link", { name: "other-college@demo.example" })).toBeVisible();
  await expect(reviewer.getByText(`Demo Reviewer reminded ${COLLEGE}.`)).toBeVisible();
  await reviewer.getByLabel("Message").fill("Do you need help?");
  await press(reviewer, "Send message");
  await expect(reviewer.getByText("Your message was sent.")).toBeVisible();
  await expectUsable(reviewer);
});

test("the college asks for an extension, and an admin grants it on its page", async () => {
  await college.goto("/notices");
  await follow(college, /^Reminder: /);
  await expect(college.getByText("Do you need help?")).toBeVisible();
  await college.getByText("Ask for an extension").click();
  await college.getByLabel("Last day that you need").fill(addDays(today(), 5));
  await college.getByLabel("Why you need more time").fill("Our student system is being replaced.");
  await press(college, "Send request");
  await expect(college.getByText(/^Extension to .* requested/)).toBeVisible();
  await expectUsable(college);

  await admin.goto(`/review/${windowId}?status=extensions`);
  await follow(admin, COLLEGE);
  await expect(admin.locator("#extension")).toContainText("Our student system is being replaced.");
  await expectUsable(admin);
  await press(admin, "Grant extension");
  await expect(admin.getByText("The extension is granted.")).toBeVisible();
  await expect(admin.getByText("Late", { exact: true })).toBeHidden();

  await admin.goto("/admin/audit?q=extension");
  expect(String(await download(admin, "Download CSV"))).toMatch(/^.*\r\n.*,setting.extension-given,ca-862,/);
});

test("a swing must be explained, and the explanation reaches the receipt and the reviewer", async () => {
  await upload(college, windowId, filesOf(term, 450), "Accepted");
  await press(college, "Certify version 1");
  await press(college, /^Save an explanation of/);
  await expect(college.getByLabel("Headcount rose 650%, from 60 to 450.")).toBeFocused();
  await expectUsable(college);
  for (const box of await college.locator("#swings").getByRole("textbox").all()) await box.fill("We opened a campus.");
  await press(college, "Save explanations");
  await expect(college.getByText("Your explanations are saved.")).toBeVisible();
  await press(college, "Certify version 1");
  await expect(college.getByRole("heading", { name: /^Receipt TG-/ })).toBeVisible();
  const explained = (page: Page) => page.getByRole("listitem").filter({ hasText: "Headcount rose 650%" });
  await expect(explained(college)).toContainText("We opened a campus.");
  await expectUsable(college);

  await reviewer.reload();
  await follow(reviewer, "Open version 1");
  await expect(explained(reviewer)).toContainText("We opened a campus.");
});

test("a new upload keeps the other files unless told not to, and warns of what it voids and drops", async () => {
  await college.goto(`/windows/${windowId}/upload`);
  await chooseFiles(
    college,
    filesOf(term, 450).filter(({ name }) => /(SB|SX|CB|XB)\.DAT$/.test(name)),
  );
  await expect(college.getByText(/^Kept from version 1: .*SG/)).toBeVisible();
  await expect(college.getByText("Sending these files voids a certification")).toBeVisible();
  await expectUsable(college);
  await college.getByLabel("Keep none").check();
  await press(college, "Send and validate");
  await expectVerdict(college, "Accepted");
  await expect(college.locator("#certify")).toContainText(
    /lacks \d files that an earlier one had.*SG Special populations/,
  );
  await expect(college.getByLabel("Headcount rose 650%"), "it carries over").toHaveValue("We opened a campus.");

  await reviewer.reload();
  await expectVerdict(reviewer, "Certification lapsed");
});
