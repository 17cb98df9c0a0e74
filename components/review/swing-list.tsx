import type { ReactElement } from "react";
import type { YearOverYear } from "@/lib/features/review/year-over-year/year-over-year-schema";

/** Every college's swings, each under its college's name when there are several colleges. */
export function swingsOf({ colleges }: YearOverYear): string[] {
  return colleges.flatMap(
    ({ name, comparison }) =>
      comparison?.swings.map((swing) => (colleges.length > 1 ? `${name}: ${swing}` : swing)) ?? [],
  );
}

export function SwingList({ swings }: { swings: readonly string[] }): ReactElement {
  return (
    <ul className="list-disc space-y-0.5 pl-5">
      {swings.map((swing) => (
        <li key={swing}>{swing}</li>
      ))}
    </ul>
  );
}
