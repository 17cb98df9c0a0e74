import fs from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import { sharedPortal, termgate } from "./support";

const tokens: Record<string, string> = {};

async function tokenOf(email: string) {
  tokens[email] ??= (await termgate(["token", "create", email], sharedPortal().env)).stdout;
  expect(tokens[email]).toMatch(/^tg_\w+\n$/);
  return tokens[email].trim();
}

function writeSet(mistakes: "none" | "every-record", term = "267") {
  const folder = test.info().outputPath(`${mistakes}-${term}`);
  fs.mkdirSync(folder, { recursive: true });
  return generateSet({ colleges: ["862"], term, students: 400, seed: 5, mistakes }).map((file) => {
    fs.writeFileSync(path.join(folder, file.name), bytesOf(file));
    return path.join(folder, file.name);
  });
}

function writeFile(name: string, text = "") {
  fs.writeFileSync(test.info().outputPath(name), text);
  return test.info().outputPath(name);
}

const submit = (token: string, ...args: string[]) =>
  termgate(["submit", "--url", sharedPortal().url, "--token", token, ...args]);

const essentials = (findings: Record<string, unknown>[]) =>
  findings.map(({ edit, kind, severity, file, line, record, college, elements, message, fix }) =>
    JSON.stringify({ edit, kind, severity, file, line, record, college, elements, message, fix }),
  );

test("a nightly job gets the report that check gives, then replaces files, and nobody else can read it", async ({
  request,
}) => {
  const token = await tokenOf("other-college@demo.example");
  const faulty = writeSet("every-record");
  const sent = await submit(token, "--json", ...faulty);
  expect(sent.status, sent.output).toBe(1);
  const [report, checked] = [
    JSON.parse(sent.stdout),
    JSON.parse((await termgate(["check", "--json", ...faulty])).stdout),
  ];
  const { findings, ...summary } = checked;
  expect(report).toMatchObject({ ...summary, verdict: "rejected", findingsOmitted: 0 });
  expect(report.findings.length).toBeGreaterThan(1000);
  expect(essentials(report.findings)).toEqual(essentials(findings));

  const all = new Set(essentials(findings));
  const outsider = await tokenOf("college@demo.example");
  for (const address of [`/api/v1/submissions/${report.id}`, `/api/v1/submissions/${report.id}/findings`]) {
    const read = (bearer: string) => request.get(address, { headers: { authorization: `Bearer ${bearer}` } });
    const page = essentials((await (await read(token)).json()).findings);
    expect(page).toHaveLength(1000);
    expect(page.filter((finding) => !all.has(finding))).toEqual([]);
    expect((await read(outsider)).status()).toBe(404);
  }

  const clean = writeSet("none");
  const accepted = await submit(token, "--json", ...clean);
  expect(accepted.status).toBe(0);
  const receipt = await request.post(`/api/v1/submissions/${JSON.parse(accepted.stdout).id}/certification`, {
    headers: { authorization: `Bearer ${token}` },
    data: { acknowledgeWarnings: true },
  });
  const replaced = await submit(token, "--keep", clean[0]);
  expect(replaced.stdout).toMatch(/^Submission: \S+\nVerdict: accepted/);
  expect(replaced.output).toContain(
    `void the certification of Fullerton College, receipt ${(await receipt.json()).number}.`,
  );
  expect(replaced.status).toBe(0);
});

test("an empty file with the state's name for it is rejected, as check rejects it", async () => {
  expect(await submit(await tokenOf("other-college@demo.example"), writeFile("U86267SB.DAT"))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("file-empty"),
  });
});

test("files with no term get the report and the exit code of check, and are not sent", async () => {
  const token = await tokenOf("other-college@demo.example");
  for (const args of [
    [writeFile("export.dat")],
    ["--json", writeFile("export.pdf", "%PDF-1.7")],
    ["--collection", "ca-term", writeFile("notes.txt", "Not a record.\n".repeat(30))],
  ]) {
    const { stdout } = await termgate(["check", ...args]);
    expect(stdout).toContain("rejected");
    expect(await submit(token, ...args)).toMatchObject({
      status: 1,
      stdout,
      output: expect.stringContaining("Nothing was sent"),
    });
  }
});

test("what cannot be sent exits 2 and says why", async () => {
  const files = writeSet("none");
  for (const [token, args, message] of [
    ["tg_unknown", files, "The API token is not valid."],
    [await tokenOf("reviewer@demo.example"), files, "only college staff can send files"],
    [await tokenOf("other-college@demo.example"), writeSet("none", "407"), "--collection ca-term --term 267"],
  ] as const) {
    expect(await submit(token, ...args)).toMatchObject({
      status: 2,
      stdout: "",
      output: expect.stringContaining(message),
    });
  }
  expect(await termgate(["token", "create", "nobody@test.example"], sharedPortal().env)).toMatchObject({
    status: 2,
    stdout: "",
  });
});

test("the OpenAPI document is public", async ({ request }) => {
  const { paths } = await (await request.get("/api/v1/openapi.json")).json();
  expect(Object.keys(paths)).toEqual(expect.arrayContaining(["/submissions/{id}", "/uploads/{id}/chunks/{position}"]));
});

test("an unknown path of the API answers with its JSON error", async ({ request }) => {
  for (const [method, address] of [
    ["GET", "/api"],
    ["GET", "/api/v2/me"],
    ["POST", "/api/v1/submission"],
    ["DELETE", "/api/v1/submissions/1/nothing"],
  ]) {
    const answer = await request.fetch(address, { method });
    expect([answer.status(), (await answer.json()).error.code], address).toEqual([404, "not_found"]);
  }
});
