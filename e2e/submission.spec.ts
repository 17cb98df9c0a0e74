import { expect, test, type Locator, type Page } from "@playwright/test";
import { zipStream } from "@/lib/engine/spreadsheet";
import { TermFiles } from "@/lib/features/results/queries/testing/term-files";
import { expectUsable, signIn } from "./support";
import { chooseFiles, download, expectVerdict, follow, openUpload, press } from "./support/steps";

const FALL = "Fall 2026: California term files";

/** For a complete set, with none of the last version's files. */
async function startUpload(page: Page, email: string) {
  await signIn(page, email);
  await openUpload(page, FALL);
  await page.getByLabel("Keep none").check();
}

const sendButton = (page: Page) => page.getByRole("button", { name: "Send and validate" });
const tab = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Submission" }).getByRole("link", { name });
const versionShown = async (page: Page) => Number((await page.locator("h1").innerText()).match(/version (\d+)/)[1]);

test("an analyst goes from a rejected upload, through its record, to an accepted one", async ({ page }) => {
  const spoiled = new TermFiles(["861"]).change("SX", 3, { SX04: "ZZ" });
  const { SB00 } = spoiled.row("SX", 3);
  await page.goto("/");
  await expectUsable(page);

  await startUpload(page, "college@demo.example");
  await sendButton(page).click();
  await expect(page.getByRole("alert").filter({ hasText: "Choose at least one file." })).toBeFocused();
  const next = Number((await page.getByRole("heading", { name: /will hold/ }).innerText()).match(/\d+/)[0]);
  await chooseFiles(page, spoiled.files());
  await expect(sendButton(page)).toBeEnabled();
  await expectUsable(page);
  await sendButton(page).dblclick();

  await expectVerdict(page, "Rejected");
  expect(await versionShown(page)).toBe(next);
  const total = spoiled.lines.SX.length;
  await expect(page.getByRole("row", { name: /^U86267SX\.DAT/ }).getByRole("cell")).toContainText([
    `${total}`,
    `${total - 1}`,
    "1",
    "1 finding",
  ]);
  await expect(page).toHaveTitle(`Cypress College, Fall 2026, version ${next} – Termgate`);
  const passed = page.getByRole("region", { name: "Quality edits that passed" });
  await expect(passed).toBeHidden();
  await page.getByText(/^\d+ passed/).click();
  await expect(passed).toContainText("at most 20%");
  await expectUsable(page);

  await page.getByRole("link", { name: "See 1 finding of SX04-value" }).click();
  await expect(page).toHaveURL(/findings\?.*edit=SX04-value/);
  await expect(page).toHaveTitle(/^Findings – Cypress College/);
  await expect(page.getByLabel("Edit", { exact: true }).locator(":checked")).toHaveText(/ must .*\(SX04-value, 1\)/);
  await page.getByLabel("Search").fill(SB00);
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page).toHaveURL(new RegExp(`q=${SB00.slice(-4)}&`));
  await expect(page.getByText("1 finding", { exact: true })).toBeVisible();
  await expectUsable(page);

  await page.getByRole("link", { name: `*****${SB00.slice(-4)}` }).click();
  await expect(page.locator("mark")).toHaveText(["ZZ"]);
  expect(await page.content()).not.toContain(SB00);
  await page.getByRole("button", { name: "Reveal protected values" }).click();
  await expect(page.getByRole("row", { name: /^SB00/ })).toContainText(SB00);
  await expectUsable(page);
  await page.getByRole("row", { name: "Student basic" }).getByRole("link").click();
  await expect(page.getByRole("row", { name: /^SB00/ })).toContainText("Masked");
  const meaning = await page.getByRole("columnheader", { name: "Meaning" }).boundingBox();
  expect(meaning.x + meaning.width).toBeLessThan(page.viewportSize().width);

  await tab(page, "Records").click();
  await expect(page.getByText("40 records", { exact: true })).toBeVisible();
  await expectUsable(page);

  await tab(page, "Overview").click();
  await page.getByRole("link", { name: "Upload corrected files" }).click();
  await chooseFiles(page, new TermFiles(["861"]).files(["SX"]));
  await expect(page.getByRole("listitem").filter({ hasText: "SB Student basic" })).toContainText("Kept");
  await sendButton(page).click();
  await expectVerdict(page, "Accepted");
  expect(await versionShown(page)).toBe(next + 1);
  const changes = page.locator("section", { has: page.getByRole("heading", { name: `Since version ${next}` }) });
  await expect(changes).toContainText(/1 fixed0 new0 remaining.*Changed: U86267SX.DAT3 files unchanged/);

  await tab(page, "Compare").click();
  await expect(page.getByRole("link", { name: "Fixed (1)" })).toHaveAttribute("aria-current", "page");
  await expectUsable(page);
  await tab(page, "Versions").click();
  expect(await download(page, "U86267SB.DAT")).toEqual(spoiled.files(["SB"])[0].bytes);
  await expectUsable(page);

  await page.goto("/home");
  await expect(page.getByRole("region", { name: FALL, exact: true })).toContainText(`Version ${next + 1}`);
  await expectUsable(page);
});

test("a district uploads a ZIP for two colleges, and each sees only its own part", async ({ page }) => {
  const set = new TermFiles(["861", "862"]);
  const [first, second] = [set.linesOf("SB", "861")[0], set.linesOf("SB", "862")[0]];
  set
    .change("SB", first, { SB04: "B", SB32: "Firstcollege" })
    .change("SB", second, { SB04: "Q", SB32: "Secondcollege" });
  const entries = set.files().map(({ name, bytes }) => ({ name: `fall/${name}`, content: new Blob([bytes]).stream() }));
  await startUpload(page, "district@demo.example");
  await chooseFiles(page, [
    { name: "fall.zip", bytes: Buffer.from(await new Response(zipStream(entries)).arrayBuffer()) },
  ]);
  await sendButton(page).click();
  await expectVerdict(page, "Rejected");
  await expect(page.getByRole("region", { name: "Verdict for each college" }).locator("tbody tr")).toContainText([
    /\(861\)Accepted with warnings/,
    /\(862\)Rejected/,
  ]);
  await expectUsable(page);
  const url = page.url();
  await tab(page, "Versions").click();
  const original = await page.getByRole("link", { name: "fall.zip", exact: true }).getAttribute("href");

  for (const [email, verdict, own, other, otherRecord] of [
    ["college@demo.example", "Accepted with warnings", "Firstcollege", "Secondcollege", second],
    ["other-college@demo.example", "Rejected", "Secondcollege", "Firstcollege", first],
  ]) {
    await signIn(page, email);
    await page.goto(url);
    await expectVerdict(page, verdict);
    await expect(
      page
        .getByRole("row", { name: /U86267SB\.DAT/ })
        .getByRole("cell")
        .nth(1),
    ).toHaveText("40");
    const seen = [(await download(page, "Findings (CSV)")).toString()];
    for (const path of ["findings", "records"]) seen.push(await (await page.goto(`${url}/${path}`)).text());
    for (const text of seen) expect([text.includes(own), text.includes(other)]).toEqual([true, false]);
    expect((await page.request.get(original)).status()).toBe(404);
    expect((await page.goto(`${url}/records/SB/${otherRecord}`)).status()).toBe(404);
  }
  await expectUsable(page);

  await signIn(page, "college@demo.example");
  await expect(page.getByRole("region", { name: FALL, exact: true })).toContainText("so its staff certify them");
});

test("markup in a name or a file name stays text, and an unreadable file is named", async ({ page }) => {
  const [surname, fileName] = ["<i id=x>O'\"&amp;", `<img id=x src=x> "&amp;'.dat`];
  const set = new TermFiles(["861"]).change("SB", 1, { SB04: "Q", SB32: surname });
  set.lines.SB.push("QQ861267 a line of no known type");
  const files = set.files().map((file) => (file.name.includes("SB") ? { ...file, name: fileName } : file));
  await startUpload(page, "college@demo.example");
  await chooseFiles(page, [...files, { name: "report.pdf", bytes: Buffer.from("%PDF-1.7\n\0") }]);
  await sendButton(page).click();
  await expectVerdict(page, "Rejected");
  await expect(page.getByText(/is a PDF/)).toBeVisible();

  await page.getByRole("link", { name: `findings of ${fileName}` }).click();
  await expect(page.getByRole("table", { name: "Findings", exact: true })).toContainText(`${fileName}, line 1`);
  await page.getByRole("link", { name: surname }).first().click();
  await expect(page.getByRole("heading", { name: surname })).toBeVisible();
  await expect(page.locator("#x")).toHaveCount(0);

  await page.goBack();
  await page.getByRole("link", { name: "Unknown record" }).click();
  await expect(page.getByText("Unrecognized lines")).toBeVisible();
});

test("an upload that loses its connection goes on by itself", async ({ page }) => {
  await startUpload(page, "college@demo.example");
  let requests = 0;
  await page.route("**/api/v1/uploads", (route) => (requests++ === 0 ? route.continue() : route.abort()));
  await chooseFiles(page, new TermFiles(["861"], 41).files());
  await sendButton(page).click();
  await expect(page.getByRole("progressbar", { name: "The connection dropped" })).toBeVisible();
  await page.unroute("**/api/v1/uploads");
  await expectVerdict(page, "Accepted");
});

test("an empty file and another college's file are each named, and the version before is untouched", async ({
  page,
}) => {
  await startUpload(page, "college@demo.example");
  await chooseFiles(page, new TermFiles(["861"]).files());
  await sendButton(page).click();
  await expectVerdict(page, "Accepted");
  const before = page.url();

  await follow(page, "Upload a new version");
  await chooseFiles(page, [...new TermFiles(["111"]).files(["SX"]), { name: "blank.dat", bytes: Buffer.alloc(0) }]);
  await sendButton(page).click();
  await expectVerdict(page, "Rejected");
  const causes = page.locator("section", { has: page.getByRole("heading", { name: "Start here" }) });
  await expect(causes).toContainText(/is empty/);
  await expect(causes).toContainText(/111/);

  await page.goto(before);
  await expectVerdict(page, "Accepted");
  await expect(page.getByText("This is not the latest.")).toBeVisible();
});

test("a kept file that no longer matches is named as the likely cause", async ({ page }) => {
  await startUpload(page, "college@demo.example");
  await chooseFiles(page, new TermFiles(["861"], 200).files());
  await sendButton(page).click();
  await expectVerdict(page, "Accepted");

  await follow(page, "Upload a new version");
  await chooseFiles(page, new TermFiles(["861"], 20).files(["SB"]));
  await expect(page.getByText(/^Kept from version \d+: SX, CB, XB\.$/)).toBeVisible();
  await sendButton(page).click();
  await expectVerdict(page, "Rejected");
  await expect(page.getByText("This version keeps 3 files from an earlier upload")).toBeVisible();

  const notice = page.getByRole("listitem").filter({ hasText: `version ${await versionShown(page)}, is rejected` });
  await follow(page, /^Notices/);
  await expect(notice).toHaveCount(1);
  await expect(notice.getByText("New", { exact: true }), "a verdict that has been seen").toBeHidden();
  await expect(page.getByText("New", { exact: true }).first(), "the others").toBeVisible();
});

test("dropped files lack a required one, until it is declared as having nothing to report", async ({ page }) => {
  await startUpload(page, "college@demo.example");
  await expect(page.getByLabel("Choose files")).toBeEnabled();
  const files = new TermFiles(["861"]).files(["SB", "CB", "XB"]).map(({ name, bytes }) => [name, bytes.toString()]);
  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const [name, text] of dropped) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.getByText("Drop files or a folder here").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("listitem").filter({ hasText: "SX Student enrollment" })).toContainText("Not found");
  await sendButton(page).click();
  await expectVerdict(page, "Incomplete");

  await follow(page, "Upload the rest");
  await page.getByText("Nothing to report for a file?").click();
  await page.getByLabel("SX Student enrollment").check();
  await sendButton(page).click();
  await expectVerdict(page, "Accepted");
  await page.goto("/home");
  await expect(
    page.getByRole("region", { name: FALL, exact: true }).getByRole("listitem").filter({ hasText: "SX" }),
  ).toContainText("Nothing to report");
});

test("the keyboard alone goes from the home page, through an upload, to the record at fault", async ({ page }) => {
  async function tabTo(target: Locator) {
    await expect(target).toBeEnabled();
    for (let presses = 0; presses < 80; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) break;
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
    await page.keyboard.press("Enter");
  }
  await signIn(page, "college@demo.example");
  await tabTo(page.getByRole("link", { name: "Skip to main content" }));
  await expect(page.getByRole("main")).toBeFocused();
  await tabTo(page.getByRole("region", { name: FALL, exact: true }).getByRole("link", { name: /^Upload/ }));

  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), tabTo(page.getByLabel("Choose files"))]);
  const files = new TermFiles(["861"]).change("SB", 2, { SB04: "Q" }).files();
  await chooser.setFiles(files.map(({ name, bytes }) => ({ name, buffer: bytes, mimeType: "text/plain" })));
  await tabTo(sendButton(page));
  await tabTo(page.getByRole("link", { name: "See all findings" }));
  await tabTo(page.getByRole("link", { name: /\*{5}0002/ }));
  await expect(page.locator("mark")).toHaveText(["Q"]);
});

test("a reviewer opens any college's record, with no way to reveal it", async ({ page }) => {
  await signIn(page, "reviewer@demo.example");
  await follow(page, FALL);
  await page.getByLabel("College, code or district").fill("palomar");
  await press(page, "Apply");
  await expect(page.getByText(/^Showing 1 of/)).toBeVisible();
  await follow(page, /^Version \d+ of Palomar College/);
  await expect(page.getByRole("link", { name: "Findings (CSV)" })).toBeVisible();
  await expect(page.getByRole("link", { name: "with full ids" })).toHaveCount(0);
  await follow(page, "See all findings");
  await follow(page, /\*{5}\d{4}/);
  await expect(page.getByRole("row", { name: /^SB00/ })).toContainText("Masked");
  await expect(page.getByRole("button", { name: "Reveal" })).toHaveCount(0);
});

test("filters and the page of findings are kept in the address", async ({ page }) => {
  const set = new TermFiles(["861"], 120).change("SX", 3, { SX04: "ZZ" }).change("SB", 100, { SB04: "B" });
  for (let line = 1; line <= 60; line++) set.change("SB", line, { SB04: "Q" });
  await startUpload(page, "college@demo.example");
  await chooseFiles(page, set.files());
  await sendButton(page).click();
  await follow(page, "See all findings");
  await expect(page.getByText("1 to 50 of 62 findings")).toBeVisible();

  await page.getByLabel("File", { exact: true }).selectOption("U86267SB.DAT");
  await page.getByLabel("Element", { exact: true }).selectOption("SB04");
  await page.getByLabel("Severity", { exact: true }).selectOption("error");
  await press(page, "Apply");
  await expect(page.getByText("1 to 50 of 60 findings")).toBeVisible();
  await follow(page, "Next");
  await expect(page.getByText("51 to 60 of 60 findings")).toBeVisible();
  await page.reload();
  await expect(page.getByRole("rowheader")).toHaveCount(10);
  await expect(page.getByRole("rowheader").first()).toContainText("line 51");
  expect(String(await download(page, "Download these (CSV)")).match(/^error,/gm)).toHaveLength(60);

  await follow(page, "SB04-value");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("SB04-value");
});
