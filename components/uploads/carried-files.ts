/** Takes files from the check page to an upload form. They are only handles, which the browser holds in memory. */

export interface Destination {
  windowId: string;
  organizationId: string;
}

let carried: (Destination & { files: File[] }) | undefined;

export function carryFiles({ windowId, organizationId }: Destination, files: readonly File[]): void {
  carried = { windowId, organizationId, files: [...files] };
}

/** Gives them once, and only to the form that they were meant for. */
export function takeCarriedFiles({ windowId, organizationId }: Destination): File[] | undefined {
  const taken = carried;
  carried = undefined;
  return taken?.windowId === windowId && taken.organizationId === organizationId ? taken.files : undefined;
}
