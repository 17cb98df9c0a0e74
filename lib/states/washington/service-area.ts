import type { ElementDefinition } from "@/lib/engine/rules/define";
import type { Context } from "@/lib/engine/rules/model";
import { findCollege } from "./colleges";
import { coded } from "./columns";

const EASTERN_COUNTIES = ["01", "10", "26", "33", "38"];
const SKAMANIA = "30";

export const serviceAreaColumn: ElementDefinition = coded("SDA", "service area", 2, 3, {
  description: "The workforce development area that the college serves.",
  example: "05",
  codes: {
    "01": "Olympic",
    "02": "Pacific Mountain",
    "03": "Northwest Washington",
    "04": "Snohomish",
    "05": "Seattle-King County",
    "06": "Tacoma-Pierce County",
    "07": "Southwest Washington",
    "08": "North Central Washington",
    "09": "South Central",
    "10": "Eastern Washington",
    "11": "Benton-Franklin",
    "12": "Spokane Area",
  },
});

/** The areas that a student could be in, the usual one first. Clark and Spokane have two until the county is known. */
export function serviceAreas(county: string, context: Context): string[] {
  const home = findCollege(context.college)?.area;
  if (home === undefined) return [];
  const split = (other: string, counties: readonly string[]): string[] =>
    county === "" ? [home, other] : [counties.includes(county) ? other : home];
  if (context.college === "140" && context.holds({ from: "A781" })) return split("09", [SKAMANIA]);
  return context.college.startsWith("17") ? split("10", EASTERN_COUNTIES) : [home];
}
