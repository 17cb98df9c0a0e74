export const RULES_PATH = "/admin/rules";

export function draftPath(id: string): string {
  return `${RULES_PATH}/drafts/${id}`;
}

/** The public page of a published set. */
export function ruleSetPath(version: string, since?: string): string {
  return `/dictionary/versions/${version}${since ? `?since=${since}` : ""}`;
}

/** An admin's rule file as YAML, or the whole resolved set as JSON. */
export function ruleFilePath(version: string, format: "yaml" | "json"): string {
  return `/rule-sets/${version}.${format}`;
}
