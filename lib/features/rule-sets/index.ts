import type { Rulebook } from "@/lib/engine/rules/model";
import type { Transaction } from "@/lib/platform/db/client";
import { shippedRules } from "@/lib/states";

/** The rules that judged a result, with which it must be read, masked and worded. */
export async function rulesOfResult(_result: { rulesVersion: string | null }): Promise<Rulebook> {
  return shippedRules;
}

/** The rules that judge what is sent to a window now. */
export async function rulesOfWindow(_window: { rulesVersion: string | null }): Promise<Rulebook> {
  return shippedRules;
}

/** The newest published rules of each state. */
export async function publishedRules(_tx?: Transaction): Promise<Rulebook> {
  return shippedRules;
}

/** The rules of the window for this collection and term, or else the published ones. */
export async function rulesOfTerm(_window: { collection: string; term: string }): Promise<Rulebook> {
  return shippedRules;
}
