import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { expect, test, type Page } from "@playwright/test";
import { expectUsable, signIn } from "./support";

/** An address, or a way to reach one. Each uses demo data that no other spec changes. */
type Visit = string | ((page: Page) => Promise<string>);

async function list(page: Page, name: string, params: Record<string, string>) {
  return (await (await page.request.get(`/api/v1/${name}`, { params: { ...params, pageSize: 1000 } })).json())[name];
}

const inWindow = (collection: string, term: string, path: string) => async (page: Page) =>
  path.replace("$", (await list(page, "windows", { collection, term }))[0].id);

/** A page of the sender's first version. */
const sentBy =
  (organizationId: string, collection: string, term: string) =>
  (path = "") =>
  async (page: Page) => {
    const windowId = await inWindow(collection, term, "$")(page);
    return `/submissions/${(await list(page, "submissions", { windowId, organizationId })).at(-1).id}${path}`;
  };

const linkOn = (from: Visit, name: string | RegExp) => async (page: Page) => {
  await page.goto(await addressOf(from, page));
  return page.getByRole("main").getByRole("link", { name }).first().getAttribute("href");
};

const addressOf = async (visit: Visit, page: Page) => (typeof visit === "string" ? visit : visit(page));

async function previewTable(page: Page) {
  await page.goto("/admin/reference-tables", { waitUntil: "networkidle" });
  const buffer = Buffer.from("College,Control Number\n861,CCC999999990\n");
  await page.getByLabel("Table", { exact: true }).selectOption({ label: "California: Master Course File" });
  await page.getByLabel("File", { exact: true }).setInputFiles({ name: "courses.csv", mimeType: "text/csv", buffer });
  await page.getByRole("button", { name: "Upload and preview" }).click();
  await expect(page.getByText("Nothing has changed yet")).toBeVisible();
  return page.url();
}

const draft =
  (path = "") =>
  async (page: Page) => {
    const source = "name: Changes\nextends: ca\nrecords: { SX: { edits: { SX02-same-day: { severity: warning } } } }";
    const made = await page.request.post("/api/v1/rule-drafts", {
      data: { source },
      headers: { "sec-fetch-site": "same-origin" },
    });
    return `/admin/rules/drafts/${(await made.json()).id}${path}`;
  };

async function invite(page: Page) {
  await page.goto("/admin/people/new", { waitUntil: "networkidle" });
  await page.getByLabel("Name").fill("Demo Newcomer");
  await page.getByLabel("Email").fill(`${randomUUID()}@test.example`);
  await page.getByLabel("Works at").selectOption("ca-111");
  await page.getByRole("button", { name: "Invite" }).click();
  return page.getByText(/^http.*\/invite\//).innerText();
}

const rejected = sentBy("ca-861", "ca-term", "267");
const approved = sentBy("ca-861", "ca-term", "257");
const wabers = sentBy("wa-080", "wa-wabers", "C671");

/** Who visits, then the visits to each route. */
const VISITS: Record<string, Record<string, Visit[]>> = {
  "signed out": {
    "/": ["/"],
    "/sign-in": ["/sign-in"],
    "/sign-in/forgot": ["/sign-in/forgot"],
    "/invite/[token]": ["/invite/spent"],
    "/check": ["/check"],
    "/dictionary": ["/dictionary", "/dictionary?q=drop+date"],
    "/dictionary/[record]": ["/dictionary/SX", "/dictionary/tblHours"],
    "/dictionary/[record]/[element]": ["/dictionary/SX/SX04"],
    "/dictionary/versions/[version]": [linkOn("/dictionary", /^ca-/)],
    "/dictionary/changes": ["/dictionary/changes"],
    "/dictionary/coverage": ["/dictionary/coverage"],
    "/dictionary/edits": ["/dictionary/edits?kind=quality"],
    "/dictionary/edits/[id]": ["/dictionary/edits/SX02-before-census"],
  },
  college: {
    "/home": ["/home"],
    "/account": ["/account"],
    "/colleagues": ["/colleagues"],
    "/colleagues/new": ["/colleagues/new"],
    "/colleagues/[id]": [linkOn("/colleagues?q=college@demo", "Demo College Staff")],
    "/notices": ["/notices"],
    "/windows/[id]/colleges/[college]": [inWindow("ca-term", "257", "/windows/$/colleges/861")],
    "/windows/[id]/upload": [inWindow("ca-term", "267", "/windows/$/upload")],
    "/submissions/[id]": [rejected(), approved()],
    "/submissions/[id]/findings": [rejected("/findings"), rejected("/findings?q=nothing+like+it")],
    "/submissions/[id]/records": [rejected("/records")],
    "/submissions/[id]/records/[record]/[ordinal]": [rejected("/records/SX/1")],
    "/submissions/[id]/versions": [rejected("/versions")],
    "/submissions/[id]/state-report": [rejected("/state-report")],
    "/submissions/[id]/compare": [rejected("/compare"), approved("/compare")],
    "/submissions/[id]/receipt": [approved("/receipt")],
    "/submissions/[id]/year-over-year": [rejected("/year-over-year")],
    "/submissions/[id]/ftes": [rejected("/ftes")],
    "/submissions/[id]/ftes/sections": [rejected("/ftes/sections")],
    "/submissions/[id]/ftes/claims": [rejected("/ftes/claims")],
    "/reports": ["/reports"],
    "/reports/ftes": ["/reports/ftes"],
  },
  district: {
    "/home": ["/home"],
    "/submissions/[id]": [sentBy("ca-860", "ca-term", "267")()],
  },
  "wa-college": {
    "/submissions/[id]": [wabers()],
    "/submissions/[id]/summary": [wabers("/summary")],
    "/submissions/[id]/nrs": [wabers("/nrs"), wabers("/nrs?table=1")],
    "/submissions/[id]/nrs/students": [wabers("/nrs/students?cell=4+total+B")],
    "/submissions/[id]/records/[record]/[ordinal]": [wabers("/records/tblStudent/1")],
  },
  reviewer: {
    "/review": ["/review"],
    "/review/[windowId]": ["", "?group=district"].map((query) => inWindow("ca-term", "267", `/review/$${query}`)),
    "/review/[windowId]/edits": [inWindow("ca-term", "267", "/review/$/edits")],
    "/review/[windowId]/waivers": [inWindow("ca-term", "267", "/review/$/waivers")],
    "/review/[windowId]/summary": [inWindow("wa-wabers", "C672", "/review/$/summary")],
    "/review/[windowId]/nrs": [inWindow("wa-wabers", "C672", "/review/$/nrs")],
    "/review/[windowId]/nrs/students": [inWindow("wa-wabers", "C672", "/review/$/nrs/students?cell=4+total+B")],
    "/review/[windowId]/completed": [inWindow("wa-wabers", "C671", "/review/$/completed")],
    "/submissions/[id]": [sentBy("ca-131", "ca-term", "267")()],
    "/reports": ["/reports"],
    "/reports/wabers": ["/reports/wabers"],
  },
  admin: {
    "/admin/windows": ["/admin/windows"],
    "/admin/windows/new": ["/admin/windows/new"],
    "/admin/windows/[windowId]": [inWindow("ca-term", "257", "/admin/windows/$")],
    "/admin/windows/[windowId]/reporters": [inWindow("wa-student", "C672", "/admin/windows/$/reporters")],
    "/admin/people": ["/admin/people"],
    "/admin/people/new": ["/admin/people/new"],
    "/admin/people/[id]": [linkOn("/admin/people?q=reviewer@demo", "Demo Reviewer")],
    "/admin/organizations": ["/admin/organizations?q=north"],
    "/admin/organizations/new": ["/admin/organizations/new"],
    "/admin/organizations/[id]": ["/admin/organizations/ca-861"],
    "/admin/reference-tables": ["/admin/reference-tables"],
    "/admin/reference-tables/[id]": [previewTable],
    "/admin/rules": ["/admin/rules"],
    "/admin/rules/gaps": ["/admin/rules/gaps"],
    "/admin/rules/drafts/[draftId]": [draft()],
    "/admin/rules/drafts/[draftId]/[kind]": [draft("/add-code"), draft("/add-edit?record=SX")],
    "/admin/jobs": ["/admin/jobs"],
    "/admin/audit": ["/admin/audit"],
    "/invite/[token]": [invite],
  },
};

test("every page has a visit", () => {
  const pages = fs
    .readdirSync(new URL("../app", import.meta.url), { recursive: true, encoding: "utf8" })
    .filter((file) => /(^|\/)page\.tsx$/.test(file))
    .map((file) => `/${file}`.replace(/\/\(.+?\)|\/page\.tsx$/g, "") || "/");
  // This one needs a portal of its own, which colleagues.spec.ts starts.
  expect(new Set([...Object.values(VISITS).flatMap(Object.keys), "/sign-in/authenticator"])).toEqual(new Set(pages));
});

for (const [who, routes] of Object.entries(VISITS)) {
  test(`${who}: each page is accessible, fits a phone and logs no error`, async ({ page }) => {
    test.slow();
    const errors: string[] = [];
    page.on("console", (message) => message.type() === "error" && errors.push(`${page.url()}: ${message.text()}`));
    page.on("pageerror", (error) => errors.push(`${page.url()}: ${error.message}`));
    if (who !== "signed out") await signIn(page, `${who}@demo.example`);

    for (const [route, visits] of Object.entries(routes)) {
      for (const visit of visits) {
        await test.step(route, async () => {
          const response = await page.goto(await addressOf(visit, page));
          expect(response.status()).toBe(200);
          expect(new URL(page.url()).pathname).toMatch(new RegExp(`^${route.replace(/\[.+?\]/g, "[^/]+")}$`));
          await expect(page.getByRole("heading", { level: 1 })).toHaveCount(1);
          await expectUsable(page);
        });
      }
    }
    expect(errors).toEqual([]);
  });
}

test("an address with no page says so, and offers a way on", async ({ page }) => {
  expect((await page.goto("/no-such-page")).status()).toBe(404);
  await expectUsable(page);
  await page.getByRole("link", { name: "Go to the start page" }).click();
  await expect(page).toHaveURL("/");
});
