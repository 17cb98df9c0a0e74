import type { StateCode } from "@/lib/engine/rules/model";
import type { RuleDocument } from "@/lib/engine/rules/schema";
import CA from "./ca.json";
import WA from "./wa.json";

/** The rules of release 0.1.0, whose results did not store theirs. These files never change. */
export const releasedDocuments = { CA, WA } as unknown as Record<StateCode, RuleDocument>;
