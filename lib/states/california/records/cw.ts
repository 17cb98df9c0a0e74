import { LAYOUT_ONLY, looseDate, text, unused } from "../elements";
import { SB00, studentRecord } from "../general";
import { topCodeLink } from "../tables/top-codes";

export const CW = studentRecord({
  code: "CW",
  name: "CalWORKs work activity",
  description: "One record for each job that a CalWORKs student held in the term.",
  office: "student services",
  coverage: LAYOUT_ONLY,
  key: ["SB00", "SC12", "SC13", "SC14", "SC15"],
  links: [topCodeLink("SC13")],
  elements: [
    SB00,
    text("SC12", "work activity status", 1),
    text("SC13", "TOP code of the work", 6),
    looseDate("SC14", "first day of work", "YYYYMMDD"),
    looseDate("SC15", "last day of work", "YYYYMMDD"),
    text("SC16", "average weekly hours", 2),
    text("SC17", "highest hourly wage", 4),
    unused("FILLER", 34),
  ],
});
