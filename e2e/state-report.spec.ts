import { expect, test } from "@playwright/test";
import { expectUsable, signIn } from "./support";

const HEADING = "College Id,Term Id,Error Type,File Type,Record Number,Data Element,Error Description";

test("a college reads the state's errors on their records, and an admin opens the gaps as a draft", async ({
  page,
}) => {
  const get = async (path: string) => (await page.request.get(`/api/v1/${path}`)).json();
  async function upload(rows: string[]) {
    const buffer = Buffer.from([HEADING, ...rows].join("\r\n"));
    await page
      .getByLabel("The state’s CSV of errors")
      .setInputFiles({ name: "errors.csv", mimeType: "text/csv", buffer });
    await page.getByRole("button", { name: "Upload and compare" }).click();
  }

  await signIn(page, "college@demo.example");
  const [window] = (await get("windows?collection=ca-term&term=267")).windows;
  const { id } = (await get(`submissions?windowId=${window.id}&organizationId=ca-861`)).submissions.at(-1);
  const { findings } = await get(`submissions/${id}`);
  const { record, line, elements } = findings.find(({ edit, record }) => record === "SB" && edit.endsWith("-value"));

  await page.goto(`/submissions/${id}`);
  await expect(page.getByText(/SB and SX get all of the state's published edits/)).toBeVisible();
  await page.getByRole("link", { name: "See what is not checked" }).click();
  await expect(page.getByRole("row", { name: /^CB Course/ })).toContainText("Only some");

  await page.goto(`/submissions/${id}/state-report`, { waitUntil: "networkidle" });
  await upload(["861,263,Syntactical,SB,1,SB06,INVALID VALUE"]);
  await expect(page.getByRole("alert").filter({ hasText: "belong to other files" })).toBeVisible();

  await upload([
    `861,267,Syntactical,${record},${line},${elements[0]},INVALID VALUE`,
    `861,267,Referential,${record},${line},SB00,CORRESPONDING DOMAIN RECORD HAS SYNTAX/REF ERROR`,
    "861,267,Syntactical,CB,1,CB04,<b>STATUS</b> AND CODE DO NOT AGREE",
    "861,267,Syntactical,CB,1,CB09,<b>STATUS</b> AND CODE DO NOT AGREE",
  ]);
  await expect(page.locator("#both")).toContainText("Fixing this also clears 1 knock-on error");
  await expect(page.locator("#stateOnly")).toContainText(/<b>STATUS<\/b> AND CODE.*CB04, credit status/);
  await expectUsable(page);

  await signIn(page, "admin@demo.example");
  await page.goto("/admin/rules");
  await page.getByRole("link", { name: "Gaps from the state’s reports" }).click();
  await expect(page.getByRole("row", { name: /CB CB04 CB09/ })).toContainText("Cypress College");
  await expectUsable(page);
  await page.getByRole("button", { name: "Open as a draft" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("From the state's error reports");
});
