import { labeled, LAYOUT_ONLY, sensitive, text, unused } from "../elements";
import { SB00, studentRecord } from "../general";

export const SV = studentRecord({
  code: "SV",
  name: "Career technical education",
  description: "One record for each career technical student who belongs to a special population.",
  office: "student services",
  coverage: LAYOUT_ONLY,
  key: ["SB00"],
  elements: [
    unused("SB02", 3),
    SB00,
    text("SV01", "program plan status", 1),
    unused("SV02", 1),
    ...sensitive([
      text("SV03", "economic disadvantage", 2, { description: "1 to 4 in the first position count as low income." }),
      labeled("SV04", "single parent status", { P: "Single parent" }),
      text("SV05", "displaced homemaker status", 1),
      text("SV06", "cooperative work experience type", 1),
      unused("SV07", 1),
      text("SV08", "tech prep status", 1),
      labeled("SV09", "migrant worker status", { M: "Migrant worker" }),
      text("SV10", "veteran status", 1),
    ]),
    unused("FILLER", 9),
  ],
});
