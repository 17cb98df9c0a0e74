import { type Command, Option } from "commander";

/** What the commands that read a set of files can be told about it. */
export interface SetOptions {
  collection?: string;
  term?: string;
  college?: string;
  district?: string;
  ageDate?: string;
  nothingToReport?: string[];
  masterCourseFile?: string[];
  highSchools?: string[];
  topCodes?: string[];
  tolerance?: string;
  rules?: string;
}

export const appendList = (value: string, earlier: string[] = []): string[] => [...earlier, ...value.split(",")];

const append = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function withSetOptions(command: Command): Command {
  return command
    .argument("<files...>", "data files, ZIPs, workbooks or folders, under any names")
    .option("--collection <id>", "ca-term, ca-annual, ca-employee, wa-student or wa-wabers (default: from the files)")
    .option("--term <code>", "such as 267 or C672 (default: from the files)")
    .option("--college <code>", "the college or provider that reports (default: from the files)")
    .addOption(new Option("--district <code>", "the district that reports for its colleges").conflicts("college"))
    .option("--age-date <YYYY-MM-DD>", "the day on which ages are taken (default: set by the term)")
    .option("--nothing-to-report <codes>", "files that have no records this term, such as SG,SD", appendList)
    .option(
      "--master-course-file <file>",
      "check courses against this Master Course File; repeat it for each college",
      append,
    )
    .option("--high-schools <file>", "check SB12 against this table of high school codes", append)
    .option("--top-codes <file>", "check TOP codes against this table", append);
}
