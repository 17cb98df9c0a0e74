const NAMES =
  "Adams, Asotin, Benton, Chelan, Clallam, Clark, Columbia, Cowlitz, Douglas, Ferry, Franklin, Garfield, Grant, " +
  "Grays Harbor, Island, Jefferson, King, Kitsap, Kittitas, Klickitat, Lewis, Lincoln, Mason, Okanogan, Pacific, " +
  "Pend Oreille, Pierce, San Juan, Skagit, Skamania, Snohomish, Spokane, Stevens, Thurston, Wahkiakum, Walla Walla, " +
  "Whatcom, Whitman, Yakima";

/** Numbered 01 to 39 in alphabetical order. */
export const COUNTIES: Readonly<Record<string, string>> = Object.fromEntries(
  NAMES.split(", ").map((name, index) => [String(index + 1).padStart(2, "0"), `${name} County`]),
);
