import type { Window } from "@/lib/platform/db/generated/client";
import type { WindowStatus } from "@/lib/platform/db/generated/enums";
import { describeTerm, getCollection } from "@/lib/states";
import type { CollectionId, StateCode } from "@/lib/engine/rules/model";
import type { Tolerance } from "@/lib/engine/validation/types";
import { dayOfColumn, today } from "@/lib/shared/days";

/** Days are written YYYY-MM-DD. */
export interface WindowView {
  id: string;
  state: StateCode;
  collection: CollectionId;
  term: string;
  title: string;
  status: WindowStatus;
  /** An admin has opened it, but its opening date is still to come. */
  upcoming: boolean;
  opensOn: string;
  dueOn: string;
  requiredFiles: string[];
  tolerance: Tolerance;
  dollarsPerFtes: number | null;
  ageDate: string | null;
  explainSwings: boolean;
  rulesVersion: string | null;
}

/** The term in words, then the collection. */
export function windowTitle({ collection, term }: { collection: string; term: string }): string {
  return `${describeTerm(collection, term)}: ${getCollection(collection).name}`;
}

export function describeWindow(window: Window): WindowView {
  const collection = getCollection(window.collection);
  return {
    id: window.id,
    state: collection.state,
    collection: collection.id,
    term: window.term,
    title: windowTitle(window),
    status: window.status,
    upcoming: window.status === "open" && today() < dayOfColumn(window.opensOn),
    opensOn: dayOfColumn(window.opensOn),
    dueOn: dayOfColumn(window.dueOn),
    requiredFiles: window.requiredFiles,
    tolerance: { records: window.toleranceRecords, percent: window.tolerancePercent },
    dollarsPerFtes: window.dollarsPerFtes,
    ageDate: window.ageDate && dayOfColumn(window.ageDate),
    explainSwings: window.explainSwings,
    rulesVersion: window.rulesVersion,
  };
}
