import { shareFails } from "@/lib/engine/validation/quality";
import type { QualityMeasure } from "@/lib/engine/validation/types";

type Direction = Pick<QualityMeasure, "failsWhen">;

/** An edit that fails when a share is too low turns a waiver's ceiling into a floor. */
export function isFloor({ failsWhen }: Direction): boolean {
  return failsWhen === "under";
}

/** The share that was asked about, and one point more. Rounded outward, to the precision of a limit. */
export function usualCeiling(asked: QualityMeasure): number {
  const millionths = (asked.count * 1_000_000) / asked.total;
  return isFloor(asked)
    ? Math.max(0, (Math.floor(millionths) - 10_000) / 10_000)
    : Math.min(100, (Math.ceil(millionths) + 10_000) / 10_000);
}

export function isWithinCeiling({ ceiling }: { ceiling: number | null }, measure: QualityMeasure): boolean {
  return (
    ceiling === null || !shareFails({ ...measure, failsWhen: isFloor(measure) ? "under" : "over", limit: ceiling })
  );
}

/** "up to 14.33%". */
export function describeCeiling(ceiling: number | null, direction: Direction): string {
  return ceiling === null ? "for any share" : `${isFloor(direction) ? "down" : "up"} to ${Number(ceiling.toFixed(2))}%`;
}
