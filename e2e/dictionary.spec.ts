import { expect, test } from "@playwright/test";
import { expectAccessible } from "./support";

test("anyone can search the dictionary and follow an element to its codes and edits", async ({ page }) => {
  await page.goto("/dictionary");
  await expectAccessible(page);
  await page.getByLabel("Search for an element, code or edit").fill("drop date");
  await page.getByRole("button", { name: "Apply" }).click();
  await expect(page).toHaveURL(/q=drop\+date/);
  await expectAccessible(page);

  await page.getByRole("region", { name: "Matching elements" }).getByRole("link", { name: "SX02" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("SX02");
  await expect(page.getByRole("row", { name: /^888888/ })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole("link", { name: "SX02-before-census" }).click();
  await expect(page.getByRole("heading", { name: "How to fix it" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "XB02" }).click();
  await expect(page).toHaveURL(/\/dictionary\/XB\/XB02$/);
});

test("layouts show columns, computed columns and classification", async ({ page }) => {
  await page.goto("/dictionary/SB");
  await expect(page.getByRole("region", { name: "Elements of SB" }).getByRole("row", { name: /^SB03/ })).toContainText(
    "22–29",
  );
  await expectAccessible(page);

  await page.goto("/dictionary/STUDENT");
  await expect(
    page.getByRole("region", { name: "Elements of STUDENT" }).getByRole("row", { name: /^BIRTH_DATE/ }),
  ).toContainText("Category");
  await expect(
    page.getByRole("region", { name: "Computed columns" }).getByRole("rowheader", { name: "AGE", exact: true }).first(),
  ).toBeVisible();
});

test("changes are listed by term, and edits can be filtered", async ({ page }) => {
  await page.goto("/dictionary/changes");
  await expect(page.getByRole("region", { name: "Changes in term 185" })).toContainText("EW");
  await expectAccessible(page);

  await page.goto("/dictionary/edits?kind=quality&q=SB08");
  await expect(page.getByRole("rowheader")).toHaveText([/^SB08-unknown-share/]);
  await expectAccessible(page);
});

test("an entry that does not exist is not found", async ({ request }) => {
  for (const path of ["ZZ", "SB/ZZ99", "edits/no-such-edit", "constructor"]) {
    expect((await request.get(`/dictionary/${path}`)).status()).toBe(404);
  }
});
