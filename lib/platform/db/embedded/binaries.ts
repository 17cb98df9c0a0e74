import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { unprivileged } from "./account";
import { packagedBinaries } from "./packaged-binaries";

const OLDEST_SUPPORTED = 15;
export const PACKAGED_MAJOR = 18;

/** Debian keeps each version's programs here, off the PATH. */
const DEBIAN_FOLDER = "/usr/lib/postgresql";

export interface Binaries {
  /** Holds `initdb` and `postgres`. */
  folder: string;
  major: number;
}

/** For a new cluster. The machine's own build comes first: npm's is a third party's copy. */
export function preferredBinaries(): Binaries {
  return findInstalled((major) => major >= OLDEST_SUPPORTED) ?? { folder: packagedBinaries(), major: PACKAGED_MAJOR };
}

/** A cluster's files open under any build of the version that made them, and under no other version. */
export function binariesOf(cluster: string): Binaries {
  const major = parseInt(fs.readFileSync(path.join(cluster, "PG_VERSION"), "utf8"));
  const installed = findInstalled((candidate) => candidate === major);
  if (installed) return installed;
  if (major === PACKAGED_MAJOR) return { folder: packagedBinaries(), major };
  throw new Error(
    `The database in ${cluster} was made by PostgreSQL ${major}, which is not on the PATH or in ${DEBIAN_FOLDER}. Install that version, or restore a backup into a new data folder.`,
  );
}

function findInstalled(suits: (major: number) => boolean): Binaries | undefined {
  const debian = fs.existsSync(DEBIAN_FOLDER) ? fs.readdirSync(DEBIAN_FOLDER) : [];
  const folders = [
    ...(process.env.PATH ?? "").split(path.delimiter),
    ...debian.sort((a, b) => Number(b) - Number(a)).map((version) => path.join(DEBIAN_FOLDER, version, "bin")),
  ];
  for (const folder of folders.filter((one) => path.isAbsolute(one))) {
    const major = majorVersionOf(path.join(folder, "postgres"));
    if (major && suits(major) && majorVersionOf(path.join(folder, "initdb")) === major) return { folder, major };
  }
}

/** Asks as the account that will run the program, so that one out of its reach has no version. */
function majorVersionOf(program: string): number | undefined {
  if (!fs.existsSync(program)) return undefined;
  const { status, stdout } = spawnSync(program, ["--version"], { cwd: "/", encoding: "utf8", ...unprivileged });
  // A beta, such as 18beta1, has files of its own kind.
  return status === 0 ? Number(/\(PostgreSQL\) (\d+)\./.exec(stdout)?.[1]) : undefined;
}
