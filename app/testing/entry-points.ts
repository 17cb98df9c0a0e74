import fs from "node:fs";
import path from "node:path";

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type EntryPoint = (...args: any[]) => any;

const ROOT = path.resolve(import.meta.dirname, "../..");
const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

const withoutGroups = (folder: string) => folder.replace(/\/\(.+?\)/g, "");

/** Every page, route and server action in the source, by its name in the access table. */
export async function findEntryPoints() {
  const found = new Map<string, EntryPoint>();
  const files = ["app", "components", "lib"]
    .flatMap((folder) =>
      fs
        .readdirSync(path.join(ROOT, folder), { recursive: true })
        .map((file) => `${folder}/${file}`.replaceAll(path.sep, "/")),
    )
    .filter((file) => /\.[jt]sx?$/.test(file) && !/\.test\.|\/testing\/|\/generated\//.test(file));

  for (const file of files) {
    const folder = withoutGroups(path.posix.dirname(file));
    const url = folder.replace(/^app/, "") || "/";
    const load = (): Promise<Record<string, EntryPoint>> => import(/* @vite-ignore */ path.join(ROOT, file));
    if (/^\s*["']use server["']/m.test(fs.readFileSync(path.join(ROOT, file), "utf8"))) {
      if (path.basename(file) !== "actions.ts") throw new Error(`Move the server actions of ${file} to an actions.ts.`);
      for (const [name, action] of Object.entries(await load())) found.set(`action ${folder} ${name}`, action);
    } else if (/^app\/(.*\/)?page\./.test(file)) {
      found.set(`page ${url}`, (await load()).default);
    } else if (/^app\/(.*\/)?route\./.test(file)) {
      const module = await load();
      for (const method of METHODS) if (module[method]) found.set(`${method} ${url}`, module[method]);
    }
  }
  return found;
}
