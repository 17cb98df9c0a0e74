import { readFile } from "node:fs/promises";
import { expect, test, type Page } from "@playwright/test";
import { zipStream } from "@/lib/spreadsheet";
import { TermFiles } from "@/lib/submissions/queries/testing/term-files";
import { expectUsable, signIn } from "./support";

async function chooseFiles(page: Page, files: { name: string; bytes: Buffer }[]) {
  const input = page.getByLabel("Choose files");
  await expect(input).toBeEnabled();
  await input.setInputFiles(
    files.map(({ name, bytes }) => ({ name, buffer: bytes, mimeType: "application/octet-stream" })),
  );
}

async function openUpload(page: Page, email: string) {
  await signIn(page, email);
  const card = page.getByRole("region", { name: "Fall 2026: California term files", exact: true });
  await card.getByRole("link", { name: /^Upload (files|the rest)/ }).click();
  await expect(page.getByRole("heading", { name: "Upload files" })).toBeVisible();
}

const sendButton = (page: Page) => page.getByRole("button", { name: "Send and validate" });
const tab = (page: Page, name: string) =>
  page.getByRole("navigation", { name: "Submission" }).getByRole("link", { name });
const versionShown = async (page: Page) => Number((await page.locator("h1").innerText()).match(/version (\d+)/)[1]);

async function expectVerdict(page: Page, verdict: string) {
  await expect(page.getByRole("heading", { name: verdict, exact: true })).toBeVisible({ timeout: 60_000 });
}

async function download(page: Page, name: string) {
  const [saved] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name, exact: true }).click(),
  ]);
  return readFile(await saved.path());
}

test("an analyst goes from a rejected upload, through its record, to an accepted one", async ({ page }) => {
  const spoiled = new TermFiles(["861"]).change("SX", 3, { SX04: "ZZ" });
  const { SB00 } = spoiled.row("SX", 3);
  await page.goto("/");
  await expectUsable(page);

  await openUpload(page, "college@demo.example");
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
  await expect(page.getByRole("region", { name: "Quality edits and their limits" })).toContainText("at most 20%");
  await expectUsable(page);

  await page.getByRole("link", { name: "See 1 finding of SX04-value" }).click();
  await expect(page).toHaveURL(/findings\?.*edit=SX04-value/);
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

  await tab(page, "Compare").click();
  await expect(page.getByRole("link", { name: "Fixed (1)" })).toHaveAttribute("aria-current", "page");
  await expectUsable(page);
  await tab(page, "Versions").click();
  expect(await download(page, "U86267SB.DAT")).toEqual(spoiled.files(["SB"])[0].bytes);
  await expectUsable(page);

  await page.goto("/home");
  await expect(page.getByRole("region", { name: "Fall 2026: California term files", exact: true })).toContainText(
    `Version ${next + 1}`,
  );
  await expectUsable(page);
});

test("a district uploads a ZIP for two colleges, and each sees only its own part", async ({ page }) => {
  const set = new TermFiles(["861", "862"]);
  const [first, second] = [set.linesOf("SB", "861")[0], set.linesOf("SB", "862")[0]];
  set
    .change("SB", first, { SB04: "B", SB32: "Firstcollege" })
    .change("SB", second, { SB04: "Q", SB32: "Secondcollege" });
  const entries = set.files().map(({ name, bytes }) => ({ name: `fall/${name}`, content: new Blob([bytes]).stream() }));
  await openUpload(page, "district@demo.example");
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
  const original = await page.getByRole("link", { name: "fall.zip" }).getAttribute("href");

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
});

test("markup in a name or a file name stays text, and an unreadable file is named", async ({ page }) => {
  const [surname, fileName] = ["<i id=x>O'\"&amp;", `<img id=x src=x> "&amp;'.dat`];
  const set = new TermFiles(["861"]).change("SB", 1, { SB04: "Q", SB32: surname });
  set.lines.SB.push("QQ861267 a line of no known type");
  const files = set.files().map((file) => (file.name.includes("SB") ? { ...file, name: fileName } : file));
  await openUpload(page, "college@demo.example");
  await chooseFiles(page, [...files, { name: "report.pdf", bytes: Buffer.from("%PDF-1.7\n\0") }]);
  await sendButton(page).click();
  await expectVerdict(page, "Rejected");
  await expect(page.getByText(/is a PDF/)).toBeVisible();

  await page.getByRole("link", { name: `findings of ${fileName}` }).click();
  await expect(page.getByRole("table")).toContainText(`${fileName}, line 1`);
  await page.getByRole("link", { name: surname }).first().click();
  await expect(page.getByRole("heading", { name: surname })).toBeVisible();
  await expect(page.locator("#x")).toHaveCount(0);

  await page.goBack();
  await page.getByRole("link", { name: /line 41/i }).click();
  await expect(page.getByText("Unrecognized lines")).toBeVisible();
});

test("an upload that loses its connection goes on by itself", async ({ page }) => {
  await openUpload(page, "college@demo.example");
  await page.route("**/chunks/*", (route) => route.abort());
  await chooseFiles(page, new TermFiles(["861"], 41).files());
  await sendButton(page).click();
  await expect(page.getByRole("progressbar", { name: "The connection dropped" })).toBeVisible();
  await page.unroute("**/chunks/*");
  await expectVerdict(page, "Accepted");
});
