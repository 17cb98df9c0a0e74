import { getRecordType } from "@/lib/engine/rules/lookup";
import { rowOfText, textOfRow } from "@/lib/engine/rules/values";
import { shippedRules } from "@/lib/states";
import { generateSet } from "@/lib/states/california/synthetic";
import { Random } from "@/lib/states/synthetic/random";

const NAMES = { 861: ["Quixote", "Quimby"], 862: ["Zephyr", "Zoltan"] };

/** Matches the names and full ids of a college's people. */
export const textOf = (college) => new RegExp(`.{0,80}(${NAMES[college].join("|")}|${college}000\\d{3}).{0,40}`, "g");

/** Each takes a line and the next, which is the other college's. */
const DAMAGE = [
  (first, second) => first + second,
  (first, second) => first.trimEnd() + second.trimEnd(),
  (first, second, random) => first + random.pick(["\x1a", "\ufeff", "\0", "\t", " ", "\f"]) + second,
  (first, second, random) => first.slice(0, random.between(1, first.length)) + second,
  (first, second, random) => (first.slice(0, random.between(8, first.length)) + second).slice(0, first.length),
  (first, second, random) => first + second.slice(random.between(1, 8)),
  (first, second, random) => `${first}${second.slice(0, 30)}\n${second.slice(random.between(30, 40))}`,
  (first, second, random) => {
    const [kept, lost] = [random.between(5, Math.min(first.length, 180)), random.between(1, 12)];
    const spliced = first.slice(0, kept) + second.slice(random.chance(0.5) ? Math.max(0, kept - lost) : kept + lost);
    // Losing exactly one record's columns or values leaves a well-formed line, which nothing can tell from a true one.
    const isWellFormed = first.includes(",") && spliced.split(",").length === first.split(",").length;
    return isWellFormed ? first + second : spliced;
  },
  // The college's code takes a digit from beside it.
  (first, second) => `${first.slice(0, 4)}${second[4]}${first.slice(4)}\n${second}`,
];

function linesOf(code, college, students) {
  const file = generateSet({ colleges: [college], term: "267", students, seed: 7 }).find(({ name }) =>
    name.endsWith(`${code}.DAT`),
  );
  const type = getRecordType(shippedRules, code);
  const [SB31, SB32] = NAMES[college];
  return [...file.lines()].map((line) =>
    code === "SB" ? textOfRow(type, { ...rowOfText(type, line), SB31, SB32 }) : line,
  );
}

/** A district's set in which the two colleges' lines alternate, and one pair in `every` is damaged. */
export function damagedDistrict({ seed, form, students = 40, every = 2 }) {
  const random = new Random(seed);
  return ["SB", "SX", "SG", "CB", "XB"].map((code) => {
    const type = getRecordType(shippedRules, code);
    const isCsv = form === "csv" && ["SB", "SX", "SG"].includes(code);
    const used = type.elements.filter(({ unused }) => !unused).map(({ id }) => id);
    const write = (line) =>
      isCsv ? used.map((id) => rowOfText(type, line)[id]).join() : form === "trimmed" ? line.trimEnd() : line;
    const [cypress, fullerton] = ["861", "862"].map((college) => linesOf(code, college, students).map(write));
    const lines = cypress.map((line, index) => {
      const pair = random.chance(0.5) ? [line, fullerton[index]] : [fullerton[index], line];
      const isDamaged = code !== "CB" && code !== "XB" && index % every === 0;
      return isDamaged ? random.pick(DAMAGE)(...pair, random) : pair.join("\n");
    });
    return { name: `${code}.txt`, bytes: Buffer.from([...(isCsv ? [used.join()] : []), ...lines].join("\n")) };
  });
}
