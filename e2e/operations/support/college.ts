import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { fileOfBytes } from "@/lib/engine/intake/input-file";
import { newRequestKey, sendSubmission } from "@/lib/features/uploads/client";
import { generateSet } from "@/lib/states/california/synthetic";
import { bytesOf } from "@/lib/states/synthetic/file";
import type { Portal } from "../../support";
import { withOnlySettings } from "../../support/termgate-process";
import { query } from "./processes";

export type Files = { name: string; bytes: Uint8Array }[];

export function termFiles(students: number): Files {
  const set = generateSet({ colleges: ["861"], term: "267", students, mistakes: "typical" });
  return set.map((file) => ({ name: file.name, bytes: bytesOf(file) }));
}

/** A college's script, which knows the portal only through its API. */
export class College {
  constructor(
    readonly url: string,
    readonly token: string,
  ) {}

  static async open(portal: Portal) {
    const script = ["bin/run.js", "e2e/operations/support/open-college.ts"];
    const { stdout } = await promisify(execFile)(process.execPath, script, { env: withOnlySettings(portal.env) });
    return new College(portal.url, stdout.trim());
  }

  at(url: string) {
    return new College(url, this.token);
  }

  async send(files: Files, requestKey = newRequestKey()) {
    const inputs = files.map(({ name, bytes }) => fileOfBytes(name, bytes));
    return (await sendSubmission(inputs, { requestKey }, { url: this.url, token: this.token })).id;
  }

  get(path: string) {
    return fetch(`${this.url}/api/v1${path}`, { headers: { authorization: `Bearer ${this.token}` } });
  }

  async report(id: string) {
    return (await this.get(`/submissions/${id}`)).json();
  }

  /** What the portal made of the files, which must come within a minute. */
  async outcome(id: string) {
    const state = () => this.report(id).then((report) => report.state, String);
    await expect.poll(state, { timeout: 60_000, intervals: [200] }).toBe("done");
    const { verdict, records, findings, findingsOmitted } = await this.report(id);
    return { verdict, records, findings, findingsOmitted };
  }

  /** Each original as the portal gives it back. */
  async originals(portal: Portal, id: string): Promise<Files> {
    const stored = await query(
      portal,
      `select "originalId" from "SubmissionFile" where "submissionId" = $1 order by position`,
      [id],
    );
    return Promise.all(
      stored.map(async ({ originalId }) => {
        const answer = await this.get(`/submissions/${id}/originals/${originalId}`);
        const [, name] = /filename="(.*?)"/.exec(answer.headers.get("content-disposition")!)!;
        return { name, bytes: new Uint8Array(await answer.arrayBuffer()) };
      }),
    );
  }
}

/** For comparing large files without printing them. */
export function checksums(files: Files) {
  return files.map(({ name, bytes }) => `${name} ${createHash("sha256").update(bytes).digest("hex")}`);
}
