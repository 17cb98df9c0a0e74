import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { organizationIdOf, type Actor } from "@/lib/access";
import { syncOrganizations } from "@/lib/features/organizations/sync-organizations";
import { createUser } from "@/lib/features/people/create-user";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { createWindow } from "@/lib/features/windows/create-window";
import { setWindowStatus } from "@/lib/features/windows/set-window-status";
import { db, disconnect } from "@/lib/platform/db/client";
import { startEmbeddedPostgres, type EmbeddedPostgres } from "@/lib/platform/db/embedded/start-postgres";
import { openUpgradedDatabase } from "@/lib/runtime/server/open-upgraded-database";
import { addDays, today } from "@/lib/shared/days";
import { note } from "./report";
import type { Release } from "./service";
import { COLLEGE, TERM } from "./term-sets";

/** One durable server. Its own database holds the people and the open window that every portal starts with. */
export interface Lab {
  postgres: EmbeddedPostgres;
  windowId: string;
  admin: Actor;
  /** By the code of their college. */
  tokens: Map<string, string>;
}

export const PASSWORD = randomBytes(16).toString("hex");
export const REVIEWER = "reviewer@bench.example";
export const emailOf = (college: string): string => `${college}@bench.example`;

export async function startLab(folder: string, releases: readonly Release[]): Promise<Lab> {
  for (const { root } of releases) {
    execFileSync(process.execPath, ["scripts/generate.js"], { cwd: root });
    const builder: typeof import("@/bin/build/portal") = await import(
      pathToFileURL(`${root}/bin/build/portal.js`).href
    );
    await builder.buildPortal(root, { onBuild: () => note(`Building the portal in ${root}`) });
  }
  const dataDir = path.join(folder, "data");
  const postgres = await startEmbeddedPostgres(dataDir);
  // Whatever the shell has set, the benchmark must never reach a real database or mail server.
  for (const name of Object.keys(process.env)) if (/^(SMTP_|OIDC_|HOST$)/.test(name)) delete process.env[name];
  Object.assign(process.env, {
    DATABASE_URL: postgres.url,
    TERMGATE_DATA_DIR: dataDir,
    TERMGATE_KEY: randomBytes(32).toString("hex"),
    TERMGATE_LOG_LEVEL: "warn",
  });
  try {
    return { postgres, ...(await seed()) };
  } catch (error) {
    await postgres.stop();
    throw error;
  } finally {
    await disconnect();
  }
}

async function seed(): Promise<Omit<Lab, "postgres">> {
  await openUpgradedDatabase();
  await syncOrganizations();
  const name = "Benchmark";
  const admin = await createUser({ name, email: "admin@bench.example", role: "admin", states: ["CA"] });
  await createUser({ name, email: REVIEWER, role: "reviewer", states: ["CA"], password: PASSWORD });
  const dates = { opensOn: today(), dueOn: addDays(today(), 7) };
  const { id: windowId } = await createWindow(admin, { collection: "ca-term", term: TERM, ...dates });
  await setWindowStatus(admin, { windowId, status: "open" });
  const tokens = new Map<string, string>();
  for (const { code } of await db().organization.findMany({
    where: { state: "CA", kind: "college" },
    orderBy: { code: "asc" },
  })) {
    const password = code === COLLEGE ? PASSWORD : undefined;
    const organizationId = organizationIdOf("CA", code);
    const staff = await createUser({ name, email: emailOf(code), role: "staff", organizationId, password });
    tokens.set(code, await createToken(staff, { name }));
  }
  return { windowId, admin, tokens };
}
