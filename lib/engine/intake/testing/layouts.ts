function text(id, width, pattern?, more = {}) {
  const form = pattern && { accepts: (value) => pattern.test(value), expected: String(pattern) };
  return {
    id,
    name: id.toLowerCase(),
    type: { kind: "text" },
    picture: `X(${width})`,
    width,
    example: "",
    form,
    ...more,
  };
}

function layout(code, format, elements, more = {}) {
  const common = {
    name: code,
    description: "",
    office: "admissions",
    key: [],
    label: () => "",
    edits: [],
    coverage: "",
  };
  let next = 0;
  const placed = elements.map((element) => {
    const start = next;
    next += format === "fixed" ? element.width : 1;
    return { ...element, start };
  });
  return { code, format, elements: placed, length: format === "fixed" ? next : 0, ...common, ...more };
}

const opening = [text("GI90", 2), text("GI01", 3), text("GI03", 3, /^\d{3}$/)];

/** Small layouts of their own, so that the readers' tests do not follow the states' dictionaries. */
export const person = layout(
  "PA",
  "fixed",
  [
    ...opening,
    text("PA00", 9),
    text("PA01", 10),
    text("PA02", 12),
    text("PA03", 2, /^[1-9]{2}$/),
    text("PA04", 4, /^[A-Z]\d{3}$/),
    text("FILLER", 3, undefined, { unused: true }),
  ],
  { collegeElement: "GI01", key: ["PA00"] },
);

export const score = layout(
  "PB",
  "fixed",
  [
    ...opening,
    text("PA00", 9),
    text("PB01", 5, /^\d{5}$/),
    text("PB02", 6, /^(\d\d(0[1-9]|1[0-2])[0-3]\d|888888)$/, { type: { kind: "date", pattern: "YYMMDD" } }),
    text("PB03", 4, /^\d{4}$/, { type: { kind: "number", decimals: 2 }, picture: "99V99" }),
    text("PB04", 3, /^\d{3}$/, { type: { kind: "number", decimals: 0 }, picture: "9(03)" }),
    text("PB05", 8, /^\d{8}$/, { type: { kind: "date", pattern: "YYYYMMDD" } }),
    text("PB06", 9, /^\d{5}(\d{4}|XXXX)$/),
    text("PB07", 4, undefined, { positions: ["a", "b", "c", "d"] }),
  ],
  { collegeElement: "GI01", key: ["PA00"] },
);

/** Any value passes in the fields after its name, so a line may not show how it was padded. */
export const note = layout("PC", "fixed", [...opening, text("PC01", 4), text("PC02", 2), text("PC03", 6)]);

export const learners = layout(
  "tblLearner",
  "table",
  [
    text("SID", 11),
    text("ORG_CODE", 3),
    text("LAST_NAME", 30, undefined, { name: "last name" }),
    text("BORN", 10, undefined, { aliases: ["Birth date"] }),
  ],
  { aliases: ["Learners"], requiredColumns: [["SID"], ["ORG_CODE"]] },
);

export const hours = layout("tblTime", "table", [text("SID", 11), text("ORG_CODE", 3), text("HOURS", 6)], {
  requiredColumns: [["SID"], ["ORG_CODE"]],
});

export const layouts = [person, score, note, learners, hours];
