import { setFlagsFromString } from "node:v8";

export function tuneHeapForBatches(): void {
  // V8 takes a batch's records for long-lived ones, and would carry all their strings into the old generation.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // With memory to spare, it lets the heap grow fourfold between collections, and dead chunks of files wait with it.
  setFlagsFromString("--heap-growing-percent=30");
}
