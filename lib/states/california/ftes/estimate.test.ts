import { describe, expect, test } from "vitest";
import { validate } from "@/lib/engine/validation/validate";
import { shippedRules } from "@/lib/states";
import { RecordCollector } from "@/lib/states/judged-records";
import { countHours, FTES_RECORDS } from "./count-hours";
import { estimateFtes, listClaims, listSections } from "./estimate";
import { defaultMultiplier } from "./hours";
import { ftesSchema } from "./schema";
import { DAILY, INDEPENDENT, POSITIVE, type Taught, scheduleLines } from "./testing/schedule-lines";
import { sayFtes } from "./wording";
import { textFile } from "../testing/build-set";

async function estimate(sections: Taught[], multiplier = 17.5, dollarsPerFtes?: number) {
  const records = new RecordCollector(shippedRules, FTES_RECORDS);
  await validate(shippedRules, [textFile("all.dat", scheduleLines(sections))], {}, { records: records.add });
  const hours = await countHours(records.sourceOf("861"));
  const ftes = estimateFtes([{ code: "861", name: "Cypress", multiplier, ...hours }], { dollarsPerFtes });
  const [claims, lines] = [listClaims("861", multiplier, hours), listSections("861", multiplier, hours)];
  return { ...ftesSchema.parse(ftes), doubts: claims, sections: lines };
}

const ftesOf = (hours: number) => Number((hours / 525).toFixed(4));

describe("an enrollment's hours", () => {
  test.each<[string, Taught, number]>([
    ["weekly census: weekly hours times the multiplier", { section: { XB11: "000340" } }, 3.4 * 17.5],
    ["added on census day", { enrollments: [{ SX01: "260908" }] }, 52.5],
    ["added after census", { enrollments: [{ SX01: "260909" }] }, 0],
    ["withdrew after census", { enrollments: [{ SX02: "261015", SX04: "W", SX03: "8888" }] }, 52.5],
    ["not claimed", { enrollments: [{ SX06: "0" }] }, 0],
    ["daily census: the sum of the sessions", { section: DAILY, sessions: ["00360", "00185"] }, 54.5],
    ["daily census, added late", { section: DAILY, enrollments: [{ SX01: "260910" }] }, 0],
    ["standardized", { section: { ...DAILY, XB01: "S" }, sessions: ["00720"] }, 72],
    ["positive attendance", { section: POSITIVE, enrollments: [{ SX05: "00305" }] }, 30.5],
    ["open entry", { section: { ...POSITIVE, XB01: "E" }, enrollments: [{ SX05: "00120" }] }, 12],
    [
      "independent study: the units, earned or not",
      { section: INDEPENDENT, enrollments: [{ SX04: "F", SX03: "0000" }] },
      3 * 17.5,
    ],
    [
      "variable units: those earned",
      { course: { CB07: "0100" }, section: { ...INDEPENDENT, XB06: "0100" }, enrollments: [{ SX03: "0200" }] },
      2 * 17.5,
    ],
  ])("%s", async (_, taught, hours) => {
    expect(await estimate([taught])).toMatchObject({ total: ftesOf(hours), notWorkedOut: 0, heldBack: { causes: [] } });
  });

  test.each<[string, Taught]>([
    ["sessionHours", { section: DAILY, sessions: [] }],
    ["sessionHours", { section: DAILY, sessions: ["00360", "99999"] }],
    ["dates", { section: { ...DAILY, XB01: "S", XB02: "888888" } }],
    [
      "units",
      {
        course: { CB07: "0100" },
        section: { ...INDEPENDENT, XB06: "0100" },
        enrollments: [{ SX04: "F", SX03: "0000" }],
      },
    ],
  ])("a gap in %s is counted, and is never zero", async (code, taught) => {
    const ftes = await estimate([{}, taught]);
    expect(ftes).toMatchObject({ total: 0.1, enrollments: 1, notWorkedOut: 1, gaps: [{ code, enrollments: 1 }] });
    expect(ftes.method[1]).toMatchObject({ ftes: null, notWorkedOut: 1 });
  });

  test("the multiplier touches only weekly hours and units", async () => {
    const { total } = await estimate([{}, { section: INDEPENDENT }, { section: DAILY }], 11.67);
    expect(total).toBe(ftesOf(6 * 11.67 + 54));
    expect(["267", "263", "268", "262"].map(defaultMultiplier)).toEqual([17.5, 17.5, 11.67, 11.67]);
  });
});

test("each breakdown, and the sections, add up to the total", async () => {
  const ftes = await estimate([
    { enrollments: [{}, {}, {}] },
    { course: { CB03: "170100", CB04: "C", CB05: "C" }, section: DAILY, sessions: ["01050"] },
  ]);
  const shown = (groups) => groups.map(({ name, ftes }) => [name, ftes]);
  expect(ftes.total).toBe(0.5);
  expect([ftes.creditStatus, ftes.method, ftes.discipline, ftes.sections].flatMap(shown)).toEqual([
    ["Credit, degree applicable", 0.3],
    ["Credit, not degree applicable", 0.2],
    ["Weekly census", 0.3],
    ["Daily census", 0.2],
    ["Humanities", 0.3],
    ["Mathematics", 0.2],
    ["COURSE1 section 000001", 0.3],
    ["COURSE2 section 000002", 0.2],
  ]);
});

test("an error in an enrollment, or in its student, section or course, holds its FTES back", async () => {
  const { total, heldBack, sections } = await estimate(
    [
      { enrollments: [{}, { SX04: "Z" }, { SB04: "?", SX04: "Z" }, { SX04: "Z", SX06: "0" }] },
      { section: { XB05: "3.00" }, enrollments: [{}, {}, {}] },
      { course: { CB05: "Q" }, section: DAILY, sessions: [] },
    ],
    17.5,
    5000,
  );
  expect(total).toBe(0.1);
  expect(heldBack).toMatchObject({ ftes: 0.5, dollars: 2500, enrollments: 5, notWorkedOut: 1 });
  expect(heldBack!.causes.map((cause) => `${cause.edit}: ${sayFtes(cause)}`)).toEqual([
    "XB05-value: 0.30 FTES ($1,500)",
    "SX04-value: 0.20 FTES ($1,000)",
    "SB04-value: 0.10 FTES ($500)",
    "CB05-value: 1 enrollment whose FTES cannot be worked out",
  ]);
  expect(sections[1].name).toMatch(/^The section on line \d+$/);
});

test("a repeated enrollment counts once, and holds nothing back", async () => {
  const again = { SB00: "D00000001" };
  expect(await estimate([{ enrollments: [again, again] }])).toMatchObject({
    total: 0.1,
    heldBack: { ftes: 0, causes: [] },
  });
});

test("claims that look too low or too high are listed", async () => {
  const unclaimed = { SX06: "0" };
  const { doubts, claims } = await estimate([
    { section: POSITIVE, enrollments: [{ SX05: "00000" }, { SX05: "00540" }, { SX05: "01065" }] },
    {
      enrollments: [
        unclaimed,
        { ...unclaimed, SB09: "600NV" },
        { ...unclaimed, SX04: "DR", SX02: "260910", SX03: "8888" },
      ],
    },
    { section: { ...POSITIVE, XB01: "O" }, enrollments: [unclaimed] },
  ]);
  expect(doubts.map(({ check, ordinal, ftes }) => [check, ordinal, ftes])).toEqual([
    ["no-hours", 1, null],
    ["above-total", 3, 0.1],
    ["not-claimed", 4, 0.1],
  ]);
  expect(claims.map(({ looks }) => looks)).toEqual(["under-claimed", "under-claimed", "over-claimed"]);
});
