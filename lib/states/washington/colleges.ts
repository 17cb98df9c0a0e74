import type { Context, Reporter } from "@/lib/engine/rules/model";

interface College {
  code: string;
  name: string;
  /** The first quarter on PeopleSoft (ctcLink). */
  goLive: string;
  /** The service area, unless the student's county moves it. */
  area: string;
}

function college(code: string, name: string, goLive: string, area: string): College {
  return { code, name, goLive, area };
}

export const colleges: readonly College[] = [
  college("010", "Peninsula College", "B904", "01"),
  college("020", "Grays Harbor College", "C122", "02"),
  college("030", "Olympic College", "B903", "01"),
  college("040", "Skagit Valley College", "C122", "03"),
  college("050", "Everett Community College", "C122", "04"),
  college("062", "Seattle Central College", "C013", "05"),
  college("063", "North Seattle College", "C013", "05"),
  college("064", "South Seattle College", "C013", "05"),
  college("070", "Shoreline Community College", "C123", "05"),
  college("080", "Bellevue College", "C122", "05"),
  college("090", "Highline College", "C013", "05"),
  college("100", "Green River College", "C122", "05"),
  college("110", "Pierce College", "B904", "06"),
  college("120", "Centralia College", "C013", "02"),
  college("130", "Lower Columbia College", "B903", "07"),
  college("140", "Clark College", "B902", "07"),
  college("150", "Wenatchee Valley College", "C013", "08"),
  college("160", "Yakima Valley College", "C124", "09"),
  college("171", "Spokane Community College", "B562", "12"),
  college("172", "Spokane Falls Community College", "B562", "12"),
  college("180", "Big Bend Community College", "C122", "08"),
  college("190", "Columbia Basin College", "C124", "11"),
  college("200", "Walla Walla Community College", "C124", "10"),
  college("210", "Whatcom Community College", "C122", "03"),
  college("220", "Tacoma Community College", "B562", "06"),
  college("230", "Edmonds College", "C013", "04"),
  college("240", "South Puget Sound Community College", "C124", "02"),
  college("250", "Bellingham Technical College", "C122", "03"),
  college("260", "Lake Washington Institute of Technology", "C123", "05"),
  college("270", "Renton Technical College", "C123", "05"),
  college("280", "Bates Technical College", "C124", "06"),
  college("290", "Clover Park Technical College", "C124", "06"),
  college("300", "Cascadia College", "B904", "05"),
];

const collegesByCode = new Map(colleges.map((entry) => [entry.code, entry]));

export const reporters: readonly Reporter[] = colleges.map(({ code, name }) => ({ code, name, kind: "college" }));

export function findCollege(code: string): College | undefined {
  return collegesByCode.get(code);
}

/** Before its go-live quarter, a college's records come from the legacy system and follow its rules. */
export function isOnPeopleSoft(context: Context): boolean {
  const goLive = findCollege(context.college)?.goLive;
  return goLive !== undefined && context.holds({ from: goLive });
}
