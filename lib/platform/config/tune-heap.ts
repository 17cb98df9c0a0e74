import { setFlagsFromString } from "node:v8";

/** V8 takes a batch's records for long-lived ones, and would carry all their strings into the old generation. */
export function tuneHeapForBatches(): void {
  setFlagsFromString("--no-allocation-site-pretenuring");
}
