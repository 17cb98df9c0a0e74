import { expect, test } from "@playwright/test";
import { addDays, today } from "@/lib/shared/days";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import { expectUsable } from "./support";
import { closeBrowsers, expectVerdict, follow, pageOf, press, upload } from "./support/steps";

test.afterAll(closeBrowsers);

test("an admin copies last year's window, loads a course file and checks again, and the old result stays", async ({
  browser,
}) => {
  const admin = await pageOf(browser, "admin@demo.example");
  const college = await pageOf(browser, "other-college@demo.example");

  await admin.goto("/admin/windows/new", { waitUntil: "networkidle" });
  const spring = await admin
    .getByRole("option", { name: /^Spring.*California term files/ })
    .first()
    .innerText();
  const [, term] = spring.match(/to (\d{3})\)/);
  await admin.getByLabel("Window to copy").selectOption({ label: spring });
  await press(admin, "Copy to a draft");
  await expect(admin.getByText(/^4 colleges\./)).toBeVisible();
  await admin.getByLabel("Opening date").fill(today());
  await admin.getByLabel("Due date").fill(addDays(today(), 20));
  await press(admin, "Save set-up");
  await expect(admin.getByText("The set-up is saved.")).toBeVisible();
  await press(admin, "Open window");
  await expect(admin.getByRole("heading", { name: "This window is open" })).toBeVisible();
  const setUp = admin.url();

  const files = generateSet({ colleges: ["862"], term, students: 60, seed: 9, mistakes: "none" }).map((file) => ({
    name: file.name,
    bytes: bytesOf(file),
  }));
  await upload(college, setUp.split("/").at(-1), files, "Accepted");
  const notRun = college.getByText("No Master Course File has been loaded.");
  await expect(notRun).toBeVisible();

  const [, ...known] = Buffer.from(files.find(({ name }) => name.includes("CB")).bytes)
    .toString()
    .split("\n")
    .flatMap((line) => line.match(/CCC\d{9}/) ?? []);
  const buffer = Buffer.from(["College,Control Number", ...known.map((number) => `862,${number}`)].join("\n"));
  await admin.goto("/admin/reference-tables", { waitUntil: "networkidle" });
  await admin.getByLabel("File", { exact: true }).setInputFiles({ name: "courses.csv", mimeType: "text/csv", buffer });
  await press(admin, "Upload and preview");
  await expect(admin.getByText("It takes the place of the rows of Fullerton College.")).toBeVisible();
  const table = admin.url();
  await press(admin, "Put into effect");
  try {
    await expect(admin.getByText(/^In effect since/)).toBeVisible();
    await admin.goto(setUp);
    await press(admin, "Check 1 submission again");
    await expect(async () => {
      await college.reload();
      await expect(college.getByRole("link", { name: "Result 1" })).toBeVisible({ timeout: 500 });
    }).toPass();
  } finally {
    // The other specs' verdicts count on there being no table.
    await admin.goto(table);
    await press(admin, "Take out of effect");
    await expect(admin).toHaveURL("/admin/reference-tables");
  }
  await expect(
    college.getByRole("row", { name: "CB00-in-master" }).getByRole("link", { name: /^1 finding/ }),
  ).toBeVisible();
  await expect(notRun).toBeHidden();
  await expectUsable(college);

  await follow(college, "Result 1");
  await expect(college.getByText("This is result 1, which a later check has replaced")).toBeVisible();
  await expectVerdict(college, "Accepted");

  await admin.goto(setUp);
  await press(admin, "Close window");
  await expect(admin.getByRole("heading", { name: "This window is closed" })).toBeVisible();
  await admin.goto("/admin/audit");
  await admin.getByLabel("Words or email").fill("Master Course File");
  await press(admin, "Apply");
  await expect(admin).toHaveURL(/q=Master/);
  await expect(admin.locator("tbody tr").first()).toContainText(/Master Course File.*admin@demo\.example/);
});

test("a file that is no reference table is named, and cannot be put into effect", async ({ browser }) => {
  const admin = await pageOf(browser, "admin@demo.example");
  await admin.goto("/admin/reference-tables", { waitUntil: "networkidle" });
  await admin
    .getByLabel("File", { exact: true })
    .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from("%PDF-1.7") });
  await press(admin, "Upload and preview");
  await expect(admin.getByRole("table", { name: "Problems" })).toContainText("PDF");
  await expect(admin.getByRole("button", { name: "Put into effect" })).toBeHidden();
  await press(admin, "Discard");
  await expect(admin).toHaveURL("/admin/reference-tables");
  await expect(admin.getByRole("link", { name: "list.csv" })).toBeHidden();
});

test("an admin adds a community provider, and is told when its code is taken", async ({ browser }) => {
  const admin = await pageOf(browser, "admin@demo.example");
  await admin.goto("/admin/organizations?q=Demo+Provider");
  const code = `ZZ${await admin.getByRole("link", { name: "Demo Provider" }).count()}`;
  await admin.goto("/admin/organizations/new", { waitUntil: "networkidle" });
  await admin.getByLabel("Name").fill(`Demo Provider ${code}`);
  await admin.getByLabel("Code").fill("080");
  await admin.getByRole("radio", { name: "Washington" }).check();
  await admin.getByRole("radio", { name: "provider" }).check();
  await press(admin, "Add");
  await expect(admin.getByRole("main").getByRole("alert")).toContainText(/already/);

  await admin.getByLabel("Code").fill(code);
  await press(admin, "Add");
  await expect(admin).toHaveURL(`/admin/organizations/wa-${code.toLowerCase()}`);
  await expect(admin.getByRole("heading", { level: 1 })).toContainText(`Demo Provider ${code}`);
});
