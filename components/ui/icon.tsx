import type { ReactElement } from "react";
import { classNames } from "./class-names";

const RING = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Z";

const PATHS = {
  check: `${RING}m-4 9.3 2.8 2.8L16 9.5`,
  cross: `${RING}M9 9l6 6m0-6-6 6`,
  dash: `${RING}M8.5 12h7`,
  info: `${RING}m0 8v5.5m0-8.7v.1`,
  clock: `${RING}m0 4.5V12l3 2`,
  warning: "M12 3.5 2.5 20h19L12 3.5Zm0 6.5v4.5m0 2.7v.1",
  upload: "M12 16V4m-5 5 5-5 5 5M4 16v4h16v-4",
  download: "M12 4v12m-5-5 5 5 5-5M4 17v3h16v-3",
  file: "M6 3h8l5 5v13H6V3Zm8 0v5h5",
  lock: "M5 11h14v10H5V11Zm3 0V7.5a4 4 0 0 1 8 0V11",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13ZM20 20l-4.8-4.8",
  menu: "M4 6h16M4 12h16M4 18h16",
  left: "m14.5 6-6 6 6 6",
  right: "m9.5 6 6 6-6 6",
  up: "m6 14.5 6-6 6 6",
  down: "m6 9.5 6 6 6-6",
  sort: "m8 9.5 4-4 4 4m-8 5 4 4 4-4",
};

export type IconName = keyof typeof PATHS;

/** Decoration only: the words beside it carry the meaning. */
export function Icon({ name, className = "size-4" }: { name: IconName; className?: string }): ReactElement {
  return (
    <svg
      aria-hidden="true"
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeWidth="2"
      strokeLinecap="round"
      strokeLinejoin="round"
      className={classNames("shrink-0", className)}
    >
      <path d={PATHS[name]} />
    </svg>
  );
}
