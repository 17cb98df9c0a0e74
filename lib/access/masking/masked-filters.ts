/** What a filter matches tells what it looked at, so nobody may filter by what their view masks. */
import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import { ownIdsOf } from "@/lib/engine/validation/set/link-index";
import { Refusal } from "@/lib/shared/refusal";
import { withholds } from "./mask-record";
import { isHidden, type ResultView } from "./view";

/** Whether the view shows the labels and messages of all these record types. */
export function canSearch(view: ResultView, records: readonly string[]): boolean {
  return !records.some((record) => withholds(view, record));
}

/** A link to a lookup row gives away the code that it was made from. */
export function showsLink(view: ResultView, from: string, to: string): boolean {
  const type = findRecordType(view.rules, from);
  if (!type?.links) return true;
  return !type.links
    .filter((link) => link.to === to)
    .flatMap(ownIdsOf)
    .flatMap((id) => findElement(type, id) ?? [])
    .some((element) => isHidden(view, element));
}

export function maskedFilter(name: string): Refusal {
  return new Refusal(
    "forbidden",
    `"${name}" would look at confidential values, which you may not download. Leave it out, or use the portal's pages.`,
  );
}
