import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page, test } from "@playwright/test";
import { TermFiles } from "@/lib/features/results/queries/testing/term-files";
import { expectUsable, type OwnPortal, signIn, startPortal, termgate } from "./support";
import { chooseFiles, download, expectVerdict, follow, press } from "./support/steps";

// Published rules would reach every other spec, so this one has a portal of its own.
let portal: OwnPortal;
test.beforeAll(async () => {
  test.setTimeout(600_000);
  portal = await startPortal({ demo: true });
});
test.afterAll(() => portal.stop());

async function list(page: Page, name: string, params: Record<string, string>) {
  return (await (await page.request.get(`${portal.url}/api/v1/${name}`, { params })).json())[name];
}

/** A fall term whose first student has the new citizenship code, and whose students have these housing statuses. */
function fallFiles(housingOf: (index: number) => string) {
  const term = new TermFiles(["861"]).change("SB", 1, { SB06: "7" });
  term.lines.SB = term.lines.SB.map((line, index) => line.slice(0, 423) + housingOf(index) + line.slice(424));
  return term.files();
}

async function openForm(page: Page, title: string) {
  await follow(page, title);
  await follow(page, "SB: Student basic");
  await expect(page.getByLabel("First term with it")).toBeEnabled();
  await page.getByLabel("First term with it").selectOption({ label: "Fall 2026 (267)" });
}

async function addToDraft(page: Page, sentence: string) {
  await expectUsable(page);
  await press(page, "Add to the draft");
  await expect(page.locator("#differences")).toContainText(sentence);
}

test("a year's change: by form, tried, published, then judging an upload while last year's result reads as before", async ({
  page,
  browser,
}) => {
  test.setTimeout(600_000);
  const college = await (await browser.newContext()).newPage();
  await signIn(college, "college@demo.example", portal);
  const windowOf = async (term: string) => (await list(college, "windows", { collection: "ca-term", term }))[0].id;
  const [lastYear] = await list(college, "submissions", { windowId: await windowOf("257") });
  async function readLastYear() {
    await college.goto(`${portal.url}/submissions/${lastYear.id}/records/SB/1`);
    const report = await college.request.get(`${portal.url}/api/v1/submissions/${lastYear.id}`);
    return [await college.getByRole("main").innerText(), await report.json()];
  }
  const before = await readLastYear();

  await signIn(page, "admin@demo.example", portal);
  await follow(page, "Rules");
  await page.locator("#CA").getByLabel("Name of a new draft").fill("Changes for fall 2026");
  await page.locator("#CA").getByRole("button", { name: "Start a draft" }).click();

  await openForm(page, "Add a code");
  await page.getByLabel("Element").selectOption("SB06");
  await page.getByLabel("New code").fill("77");
  await page.getByLabel("What it means").fill("Deferred action");
  await press(page, "Add to the draft");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("A code of SB06 has at most 1 character.");
  await page.getByLabel("New code").fill("7");
  await addToDraft(page, "SB06 (citizenship) takes the new code 7 (Deferred action) from Fall 2026 (267).");

  await openForm(page, "Add an element");
  await page.getByLabel("Id", { exact: true }).fill("SB40");
  await page.getByLabel("Name", { exact: true }).fill("housing status");
  await page.getByLabel("First column").fill("424");
  await page.getByLabel("Width").fill("1");
  await page.getByLabel("Codes", { exact: true }).fill("1 = Housed\n2 = Unhoused\nX = Unknown");
  await page.getByLabel("It must not be blank").check();
  await addToDraft(page, "SB40 (housing status) is a new element from Fall 2026 (267), in column 424.");

  await openForm(page, "Add an edit");
  await page.getByRole("combobox", { name: "When this element" }).selectOption("SB40");
  await page.getByLabel("2: Unhoused").check();
  await page.getByRole("combobox", { name: "Then this element" }).selectOption("SB08");
  await page.getByLabel("Or one of these other values").fill("00000XXXX, 99999XXXX");
  await page.getByLabel("Warning").check();
  await addToDraft(
    page,
    "When the housing status (SB40) is 2 (Unhoused), the ZIP code (SB08) must be 00000XXXX or 99999XXXX.",
  );
  const file = await download(page, "Download as a file");
  expect(file.toString()).toContain("name: housing status");

  const trial = page.locator("#trial");
  await trial.getByLabel("Window").selectOption(await windowOf("267"));
  await press(page, "Start the trial");
  await expect(trial).toContainText(/The verdict would change for [1-9]/, { timeout: 180_000 });
  await expect(trial).toContainText("SB40-value: from none to");
  await expectUsable(page);

  await press(page, "Publish");
  await expect(page.locator("#publish").getByRole("alert")).toContainText("Choose whether to check submissions again.");
  await page.getByLabel("Leave their results").check();
  await press(page, "Publish");
  await expect(page.getByText("The rules are published")).toBeVisible();
  await expectUsable(page);

  await college.goto(`${portal.url}/notices`);
  await follow(college, "The rules for Fall 2026: California term files have changed");
  await expect(college.getByRole("main")).toContainText("takes the new code 7 (Deferred action)");
  await college.goto(`${portal.url}/dictionary/SB/SB40`);
  await expect(college.getByRole("table", { name: "Codes of SB40" })).toContainText("Unhoused");

  await college.goto(`${portal.url}/check`);
  await chooseFiles(
    college,
    fallFiles((index) => (index === 4 ? "9" : "1")),
  );
  await press(college, "Check 4 files");
  await expectVerdict(college, "Rejected");
  const findings = college.getByRole("table", { name: "Findings", exact: true });
  await expect(findings).toContainText("SB40-value");
  await expect(findings).not.toContainText("SB06-value");

  await college.goto(`${portal.url}/windows/${await windowOf("267")}/upload`);
  await chooseFiles(
    college,
    fallFiles((index) => (index === 4 ? "2" : "1")),
  );
  await college.locator("[name=keep]").last().check();
  await press(college, "Send and validate");
  await expectVerdict(college, "Accepted with warnings");
  await expect(college.getByRole("main")).toContainText("When the housing status (SB40) is 2 (Unhoused)");
  await college.goto(`${college.url()}/records/SB/1`);
  await expect(college.getByRole("main")).toContainText("Deferred action");
  await expect(college.getByRole("main")).toContainText("Housed");

  expect(await readLastYear()).toEqual(before);

  const folder = test.info().outputPath("files");
  mkdirSync(folder, { recursive: true });
  for (const { name, bytes } of fallFiles(() => "2")) writeFileSync(join(folder, name), bytes);
  const token = (await termgate(["token", "create", "college@demo.example"], portal.env)).stdout.trim();
  const { stdout } = await termgate(["submit", "--url", portal.url, "--token", token, folder]);
  expect(stdout).toContain("When the housing status (SB40) is 2 (Unhoused)");

  await page.locator("#CA").getByText("Start from a rule file").click();
  const buffer = Buffer.from(file.toString().replace("start: 424", "start: 20"));
  await page
    .locator("#CA")
    .getByLabel("Rule file")
    .setInputFiles({ name: "rules.yaml", mimeType: "text/yaml", buffer });
  await page.locator("#CA").getByRole("button", { name: "Upload and check" }).click();
  await expect(page.locator("#problems")).toContainText(/Line \d+: SB40 .* overlaps/);
  await expectUsable(page);
});
