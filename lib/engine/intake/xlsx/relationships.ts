/** A workbook is a package of parts, each of which lists where those that it needs are. */
import { OverLimit } from "../archive/allowance";
import type { ByteStream } from "../byte-stream";
import { describeBytes, intakeLimits } from "../limits";
import { parseXml } from "./parse-xml";

export interface Target {
  kind: string;
  path: string;
}

const USUAL_WORKBOOK = "xl/workbook.xml";

export function findPart(
  parts: readonly ByteStream[],
  path: string | undefined,
  limit: number = intakeLimits.workbookPartBytes,
): ByteStream | undefined {
  const part = parts.find(({ name }) => name.toLowerCase() === path?.toLowerCase());
  if (part && part.size > limit) {
    throw new OverLimit(
      `A part of this workbook is larger than the limit of ${describeBytes(limit)}. Save its sheets as CSV.`,
    );
  }
  return part;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** What a part refers to, by id. The part "" is the package itself. */
export async function readTargets(parts: readonly ByteStream[], path: string): Promise<Map<string, Target>> {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const list = findPart(parts, `${folder}_rels/${path.slice(folder.length)}.rels`);
  const targets = new Map<string, Target>();
  if (!list) return targets;
  await parseXml(list, {
    open(name, { Id, Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      targets.set(Id, { kind: Type.slice(Type.lastIndexOf("/") + 1), path: resolve(folder, Target) });
    },
  });
  return targets;
}

export function pathOfKind(targets: ReadonlyMap<string, Target>, wanted: string): string | undefined {
  return [...targets.values()].find(({ kind }) => kind === wanted)?.path;
}

/** `undefined` for a ZIP that is no workbook. */
export async function findWorkbookPart(parts: readonly ByteStream[]): Promise<ByteStream | undefined> {
  const named = pathOfKind(await readTargets(parts, ""), "officeDocument");
  return findPart(parts, named) ?? findPart(parts, USUAL_WORKBOOK);
}
