export const DICTIONARY_PATH = "/dictionary";

export function recordPath(record: string): string {
  return `${DICTIONARY_PATH}/${encodeURIComponent(record)}`;
}

export function elementPath(record: string, element: string): string {
  return `${recordPath(record)}/${encodeURIComponent(element)}`;
}

export function editPath(editId: string): string {
  return `${EDITS_PATH}/${encodeURIComponent(editId)}`;
}

export const EDITS_PATH = `${DICTIONARY_PATH}/edits`;
export const CHANGES_PATH = `${DICTIONARY_PATH}/changes`;
