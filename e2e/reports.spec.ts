import { expect, type Page, test } from "@playwright/test";
import { expectUsable, signIn } from "./support";
import { download, press } from "./support/steps";

// Other specs add to the open term, so these read the demo's closed terms and its first version.

const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();

async function openTable(page: Page, title: string) {
  await page.locator("summary", { hasText: `Show as a table: ${title}` }).press("Enter");
  return page.getByRole("table", { name: title });
}

test("a district is warned of a college's fall in headcount, which the other college cannot see", async ({ page }) => {
  await signIn(page, "district@demo.example");
  const get = async (path: string) => (await page.request.get(`/api/v1/${path}`)).json();
  const fall = (await get("windows")).windows.find(({ term }) => term === "267");
  const { id } = (await get(`submissions?organizationId=ca-860&windowId=${fall.id}`)).submissions.at(-1);
  await page.goto(`/submissions/${id}`);
  await expect(page.getByText("Fullerton College: Headcount fell 33.3%, from 630 to 420.").first()).toBeVisible();

  await follow(page, "Compare the two years");
  await expect(page.getByRole("link", { name: "Fullerton College" })).toHaveAttribute("aria-current", "page");
  await expect(await openTable(page, "Records")).toContainText(/Headcount \(SB\)\s*630\s*420\s*-33.3%, a large swing/);
  const marks = page.getByRole("img", { name: "Records" }).locator("rect");
  const fills = await marks.evaluateAll((rects) => rects.map((rect) => getComputedStyle(rect).fill));
  expect(new Set(fills).size, "one fill for each year").toBe(2);
  await expectUsable(page);

  await signIn(page, "college@demo.example");
  await page.goto(`/submissions/${id}/year-over-year`);
  await expect(page.getByText("No large swings")).toBeVisible();
  await expect(page.getByRole("main")).not.toContainText("Fullerton");
});

test("a reviewer goes from the state's report to a college's, and downloads it", async ({ page }) => {
  const refused: string[] = [];
  page.on("console", (message) => message.text().includes("Content Security Policy") && refused.push(message.text()));
  await signIn(page, "reviewer@demo.example");
  await follow(page, "Reports");
  await page.getByLabel("Term", { exact: true }).selectOption("Spring 2026");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page.getByRole("heading", { name: "Statewide, Spring 2026" })).toBeVisible();
  await expect(page.getByText("Groups of fewer than 10 are suppressed")).toBeVisible();
  await expect(await openTable(page, "Headcount by term")).toContainText(/Spring 2026\s*4\s*1,240/);
  await expectUsable(page);

  await follow(page, "Cypress College (861)");
  await expect(page.getByRole("heading", { name: "Cypress College, Spring 2026" })).toBeVisible();
  const bars = page.getByRole("img", { name: "Headcount by enrollment status" }).locator("rect");
  const widths = await bars.evaluateAll((rects) => rects.map((rect) => rect.getBoundingClientRect().width));
  const cells = (await openTable(page, "Headcount by enrollment status")).locator("td:nth-of-type(1)");
  const counts = (await cells.allTextContents()).map(Number).filter(Boolean);
  expect(widths.map((width) => Math.round((width / Math.max(...widths)) * Math.max(...counts)))).toEqual(counts);

  expect(String(await download(page, "Download CSV"))).toContain("Cypress College,Spring 2026,Totals,SB,Headcount,390");

  await follow(page, "California nursing");
  await expect(page.getByRole("img", { name: "NCLEX results" })).toBeVisible();
  await expectUsable(page);
  expect(refused).toEqual([]);
});

test("a Washington college finds its headcounts and its WABERS+ summary", async ({ page }) => {
  await signIn(page, "wa-college@demo.example");
  await follow(page, "Reports");
  await expect(await openTable(page, "Headcount by term")).toContainText(/Fall 2025\s*1\s*230/);
  await expectUsable(page);

  await follow(page, "WABERS+");
  await expect(page.getByRole("heading", { name: "Quarters" })).toBeVisible();
  await expectUsable(page);
  await follow(page, "Summer 2026 summary");
  await expect(page.getByRole("heading", { name: "WABERS+ summary" })).toBeVisible();
});

test("a college sees what its errors hold back, follows it to the sections, and changes its multiplier", async ({
  page,
}) => {
  await signIn(page, "college@demo.example");
  const get = async (path: string) => (await page.request.get(`/api/v1/${path}`)).json();
  const fall = (await get("windows")).windows.find(({ term }) => term === "267");
  const { id } = (await get(`submissions?organizationId=ca-861&windowId=${fall.id}`)).submissions.at(-1);
  const { ftes } = await get(`submissions/${id}/ftes`);
  await page.goto(`/submissions/${id}`);
  await expect(page.getByText(/^Holds back [\d.]+ FTES/).first()).toBeVisible();
  await page.getByRole("link", { name: `In all, errors hold back ${ftes.heldBack.ftes.toFixed(2)} FTES` }).click();

  const total = page.getByRole("definition").first();
  await expect(total).toHaveText(ftes.total.toFixed(2));
  await expect(page.getByText("Apportionment follows the district's own attendance report")).toBeVisible();
  await page.getByLabel("Term length multiplier", { exact: true }).fill("16");
  await press(page, /^Save/);
  await expect(page.getByText("Weekly hours are multiplied by 16,")).toBeVisible();
  expect(Number(await total.innerText())).toBeLessThan(ftes.total - 1);
  await page.getByLabel("Term length multiplier", { exact: true }).fill("");
  await press(page, /^Save/);
  await expect(total).toHaveText(ftes.total.toFixed(2));

  await (await openTable(page, "FTES by accounting method")).getByRole("link", { name: "Positive attendance" }).click();
  const methods = page.getByRole("table", { name: "Sections" }).locator("td:nth-of-type(1)");
  await expect(methods.first()).toHaveText("Positive attendance");
  expect(new Set(await methods.allTextContents()).size).toBe(1);
});

test("a director goes from a cell of Table 4 to its students, and downloads them and the tables", async ({ page }) => {
  await signIn(page, "wa-college@demo.example");
  await page.goto("/reports/wabers");
  await follow(page, "Summer 2026 federal tables");
  expect(String(await download(page, "Download XLSX"))).toContain("xl/worksheets/sheet5.xml");
  const cell = page.getByRole("link", { name: /Grand total, First period of participation, Level gain/ });
  const count = parseInt(await cell.innerText());
  await cell.click();
  await expect(page.getByText(`1 to ${Math.min(count, 50)} of ${count}`)).toBeVisible();
  expect(
    String(await download(page, "Download CSV"))
      .trim()
      .split("\n"),
  ).toHaveLength(count + 1);
});
