export const DICTIONARY_PATH = "/dictionary";

export function recordPath(record: string): string {
  return `${DICTIONARY_PATH}/${encodeURIComponent(record)}`;
}

export function elementPath(record: string, element: string): string {
  return `${recordPath(record)}/${encodeURIComponent(element)}`;
}

export function editPath(editId: string): string {
  return `${DICTIONARY_PATH}/edits/${encodeURIComponent(editId)}`;
}
