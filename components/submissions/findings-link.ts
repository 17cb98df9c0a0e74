import type { ComponentType, ReactNode } from "react";
import type { Severity } from "@/lib/engine/rules/model";

export interface LinkedFilter {
  edit?: string;
  severity?: Severity;
  file?: string;
  college?: string;
}

/** Where the records that a college's quality edit counted are listed, if anywhere. */
export type CountedPath = (measure: { edit: string; college: string | null }) => string | undefined;

/** Leads to the findings that match a filter: another page in the portal, the list below in the browser's own check. */
export type FindingsLink = ComponentType<{ filter: LinkedFilter; children: ReactNode }>;
