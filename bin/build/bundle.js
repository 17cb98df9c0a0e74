import fs from "node:fs";
import path from "node:path";
import { fingerprint, readIfPresent } from "./fingerprint.js";

const SERVER_CODE = ["lib/platform/db", "lib/runtime/server", "lib/runtime/backup"];
const UNUSED_FILE_LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * Compiles `entry` and its imports to JavaScript, unless that is done already, and returns the file to run.
 * Outputs are named by their content, so a build never disturbs a running program or another build.
 * @param {string} root
 * @param {string} entry
 * @param {{ database: boolean }} options
 * @returns {Promise<string>}
 */
export async function bundle(root, entry, { database }) {
  const name = path.relative(root, entry).replace(/\W+/g, "-") + (database ? "-database" : "");
  const outdir = path.join(root, ".cache", name);
  const manifestFile = path.join(outdir, "manifest.json");
  const manifest = JSON.parse(readIfPresent(manifestFile) ?? "null");
  if (manifest && manifest.fingerprint === fingerprint(root, manifest.inputs)) {
    return path.join(outdir, manifest.main);
  }

  const esbuild = await import("esbuild");
  const { metafile, outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: { main: entry },
    tsconfig: path.join(root, "tsconfig.json"),
    outdir,
    entryNames: "[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    external: database ? [] : SERVER_CODE.map((folder) => path.join(root, folder, "*")),
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  await esbuild.stop();

  fs.mkdirSync(outdir, { recursive: true });
  for (const file of outputFiles) writeAtomically(file.path, file.contents);
  const inputs = [...Object.keys(metafile.inputs), ...missingFiles(metafile), "bin/build/bundle.js"];
  const [output] = Object.entries(metafile.outputs).find(
    ([, { entryPoint }]) => entryPoint && path.resolve(root, entryPoint) === entry,
  );
  const main = path.basename(output);
  writeAtomically(manifestFile, JSON.stringify({ main, inputs, fingerprint: fingerprint(root, inputs) }));
  removeUnusedFiles(outdir);
  return path.join(outdir, main);
}

/**
 * esbuild takes an `@/` import that it cannot find for a package. The bundle is stale once that file exists.
 * @param {import("esbuild").Metafile} metafile
 * @returns {string[]}
 */
function missingFiles(metafile) {
  const imports = Object.values(metafile.inputs).flatMap((input) => input.imports);
  const missing = imports.filter((found) => found.path.startsWith("@/")).map((found) => found.path.slice(2));
  return missing.flatMap((name) => [`${name}.ts`, `${name}/index.ts`]);
}

/**
 * @param {string} file
 * @param {string | Uint8Array} contents
 * @returns {void}
 */
function writeAtomically(file, contents) {
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, contents);
  fs.renameSync(draft, file);
}

/**
 * @param {string} outdir
 * @returns {void}
 */
function removeUnusedFiles(outdir) {
  for (const name of fs.readdirSync(outdir)) {
    const file = path.join(outdir, name);
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats && Date.now() - stats.mtimeMs > UNUSED_FILE_LIFETIME_MS) fs.rmSync(file, { force: true });
  }
}
