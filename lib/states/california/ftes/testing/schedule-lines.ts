import { idOf, line, type Values } from "../../testing/build-set";

/** A course with one section. Left as it is, it has one student and three weekly hours, which is 0.1 FTES. */
export interface Taught {
  course?: Values;
  section?: Values;
  /** Each session's XF07. */
  sessions?: string[];
  /** Each with its student's differences too. */
  enrollments?: Values[];
}

export const DAILY = { XB01: "D", XB11: "888888" };
export const POSITIVE = { XB01: "P", XB02: "888888", XB11: "888888" };
export const INDEPENDENT = { XB01: "I", XB11: "888888" };

export function scheduleLines(sections: Taught[], college = "861", term = "267"): string[] {
  const year = term.slice(0, 2);
  let students = 0;
  return sections.flatMap(({ course, section, sessions = ["00540"], enrollments = [{}] }, index) => {
    const number = String(index + 1);
    const key = {
      GI01: college,
      GI03: term,
      CB00: `CCC${number.padStart(9, "0")}`,
      CB01: `COURSE${number}`,
      XB00: number.padStart(6, "0"),
    };
    const dates = { XB02: `${year}0908`, XF02: `${year}0824`, XF03: `${year}1212`, SX01: `${year}0824` };
    const base = { ...key, ...dates };
    return [
      line("CB", { ...base, ...course }),
      line("XB", { ...base, ...section }),
      ...sessions.map((XF07, session) => line("XF", { ...base, XF00: `0${session + 1}`, XF07 })),
      ...enrollments.flatMap((values) => {
        // The quality edits refuse a college whose students are all in good standing.
        const own = { ...base, SB00: idOf(students), SB22: students++ % 2 ? "1" : "3", SX06: "1", ...values };
        return [line("SB", own), line("SX", own)];
      }),
    ];
  });
}
