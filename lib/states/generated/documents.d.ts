// bin/build/shipped-rules.js writes documents.js from the files in rules/.
import type { StateCode } from "@/lib/engine/rules/model";
import type { RuleDocument } from "@/lib/engine/rules/schema";

declare const documents: Record<StateCode, RuleDocument>;
export default documents;
