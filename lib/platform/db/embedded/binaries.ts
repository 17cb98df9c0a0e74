import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { unprivileged } from "./account";
import { packagedBinaries } from "./packaged-binaries";

/** A cluster's files open under any build of this version, and under no other version. */
export const POSTGRES_MAJOR = 18;

/** Debian keeps the server's programs off the PATH. */
const DEBIAN_FOLDER = `/usr/lib/postgresql/${POSTGRES_MAJOR}/bin`;

/** The folder that holds `initdb` and `postgres`. The machine's own build comes first: npm's is a third party's copy. */
export function postgresBinaries(): string {
  const folders = [...(process.env.PATH ?? "").split(path.delimiter), DEBIAN_FOLDER];
  return folders.find(holdsUsableServer) ?? packagedBinaries();
}

function holdsUsableServer(folder: string): boolean {
  if (!path.isAbsolute(folder)) return false;
  return ["postgres", "initdb"].every((name) => majorVersionOf(path.join(folder, name)) === POSTGRES_MAJOR);
}

/** Asks as the account that will run the program, so that one out of its reach has no version. */
function majorVersionOf(program: string): number | undefined {
  if (!fs.existsSync(program)) return undefined;
  const { status, stdout } = spawnSync(program, ["--version"], { cwd: "/", encoding: "utf8", ...unprivileged });
  // A beta, such as 18beta1, has files of its own kind.
  return status === 0 ? Number(/\(PostgreSQL\) (\d+)\./.exec(stdout)?.[1]) : undefined;
}
