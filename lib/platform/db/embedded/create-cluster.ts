import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { handOver, spawnIn } from "./account";
import { preferredBinaries } from "./binaries";

export const SUPERUSER = "termgate";

/** Creates the cluster beside its final place and then moves it, so that an interrupted start leaves no half of one. */
export async function createCluster(folder: string, password: string, durable: boolean): Promise<void> {
  const draft = `${folder}.new`;
  fs.rmSync(draft, { recursive: true, force: true });
  const cluster = path.join(draft, "cluster");
  fs.mkdirSync(cluster, { recursive: true, mode: 0o700 });
  const passwordFile = path.join(draft, "password");
  fs.writeFileSync(passwordFile, password, { mode: 0o600 });
  [draft, cluster, passwordFile].forEach(handOver);

  const binaries = preferredBinaries();
  const initdb = spawnIn(
    draft,
    path.join(binaries.folder, "initdb"),
    (inside) => [
      `--pgdata=${inside}/cluster`,
      `--pwfile=${inside}/password`,
      `--username=${SUPERUSER}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      ...unicodeCase(binaries.major),
      ...(durable ? [] : ["--no-sync"]),
    ],
    { output: "pipe" },
  );
  initdb.stdout!.resume();
  const [errors, [status]] = await Promise.all([text(initdb.stderr!), once(initdb, "exit")]);
  if (status !== 0) throw new Error(`${binaries.folder}/initdb could not create the embedded database.\n${errors}`);
  fs.renameSync(cluster, folder);
  fs.rmSync(draft, { recursive: true });
}

/** Text sorts by code point, and a search for "muñoz" finds "MUÑOZ". Before 17 that takes a locale of the system's. */
function unicodeCase(major: number): string[] {
  if (major >= 17) return ["--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
  return [`--lc-ctype=${process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8"}`];
}
