import type { Rulebook } from "@/lib/engine/rules/model";
import { shippedRules } from "@/lib/states";

/** The rules that judged a result, with which it must be read, masked and worded. */
export async function rulesOfResult(_result: { rulesVersion: string | null }): Promise<Rulebook> {
  return shippedRules;
}

/** The rules that judge what is sent to a window now. */
export async function rulesOfWindow(_window: { id: string }): Promise<Rulebook> {
  return shippedRules;
}
