import type { Option } from "./fields";

/** The options of a filter: first the one that filters nothing, then one for each label. */
export function filterOptions(any: string, labels: Readonly<Record<string, string>>): Option[] {
  return [{ value: "", label: any }, ...Object.entries(labels).map(([value, label]) => ({ value, label }))];
}
