import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { handOver, pathFromInside, unprivileged } from "./account";
import { postgresBinaries } from "./binaries";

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

  await promisify(execFile)(
    path.join(postgresBinaries(), "initdb"),
    [
      `--pgdata=${pathFromInside(cluster)}`,
      "--pwfile=../password",
      `--username=${SUPERUSER}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      "--locale=C",
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      ...(durable ? [] : ["--no-sync"]),
    ],
    { cwd: cluster, ...unprivileged },
  );
  fs.renameSync(cluster, folder);
  fs.rmSync(draft, { recursive: true });
}
