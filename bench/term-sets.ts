import fs from "node:fs";
import path from "node:path";
import { openPaths } from "@/lib/runtime/cli/open-paths";
import type { InputFile } from "@/lib/engine/intake/types";
import { generateSet } from "@/lib/states/california/synthetic";
import { note, formatCount } from "./report";

export const COLLEGE = "861";
export const TERM = "267";
export const SMALL_STUDENTS = 200;

export type Mistakes = "none" | "typical" | "every-record";

export interface TermSet {
  college: string;
  mistakes: Mistakes;
  /** "large, clean". */
  label: string;
  files: { name: string; path: string; size: number; records: number }[];
  records: number;
  bytes: number;
}

const MISTAKES = { none: "clean", typical: "typical mistakes", "every-record": "an error on every record" };
const LINES_PER_WRITE = 100;

/** Writes synthetic terms to a folder, each one once. */
export class TermSets {
  private readonly made = new Map<string, TermSet>();

  constructor(
    private readonly folder: string,
    readonly usualStudents: number,
  ) {}

  small(college = COLLEGE): TermSet {
    return this.of("small", college, SMALL_STUDENTS, "none");
  }

  usual(mistakes: Mistakes): TermSet {
    return this.of("usual", COLLEGE, this.usualStudents, mistakes);
  }

  large(mistakes: Mistakes): TermSet {
    return this.of("large", COLLEGE, 10 * this.usualStudents, mistakes);
  }

  /** The same records with every file's lines in reverse, so that no finding stays on its line. */
  reversed(set: TermSet): TermSet {
    const folder = fs.mkdtempSync(path.join(this.folder, "reversed-"));
    const files = set.files.map((file) => {
      const lines = fs.readFileSync(file.path, "latin1").split("\n").slice(0, -1);
      const target = path.join(folder, file.name);
      fs.writeFileSync(target, `${lines.reverse().join("\n")}\n`, "latin1");
      return { ...file, path: target };
    });
    return { ...set, files };
  }

  of(size: string, college: string, students: number, mistakes: Mistakes): TermSet {
    const key = `${college}-${students}-${mistakes}`;
    if (!this.made.has(key)) {
      const label = `${size}, ${MISTAKES[mistakes]}`;
      if (students >= this.usualStudents) note(`Writing a term of ${formatCount(students)} students (${label})`);
      this.made.set(key, {
        college,
        mistakes,
        label,
        ...write(path.join(this.folder, key), college, students, mistakes),
      });
    }
    return this.made.get(key)!;
  }
}

function write(
  folder: string,
  college: string,
  students: number,
  mistakes: Mistakes,
): Pick<TermSet, "files" | "records" | "bytes"> {
  fs.mkdirSync(folder);
  let records = 0;
  const files = generateSet({ colleges: [college], term: TERM, students, seed: Number(college), mistakes }).map(
    (file) => {
      const target = path.join(folder, file.name);
      const descriptor = fs.openSync(target, "w");
      const recordsBefore = records;
      let text = "";
      for (const line of file.lines()) {
        text += `${line}\n`;
        if (++records % LINES_PER_WRITE > 0) continue;
        fs.writeFileSync(descriptor, text);
        text = "";
      }
      fs.writeFileSync(descriptor, text);
      fs.closeSync(descriptor);
      return { name: file.name, path: target, size: fs.statSync(target).size, records: records - recordsBefore };
    },
  );
  return { files, records, bytes: files.reduce((sum, { size }) => sum + size, 0) };
}

export function openFiles(set: TermSet): Promise<InputFile[]> {
  return openPaths(set.files.map((file) => file.path));
}
