/** The engine's entry points, bound to the shipped rules. */
import { shippedRules } from "@/lib/states";
import * as check from "../check-files";
import * as engine from "../validate";

export const checkFiles = check.checkFiles.bind(null, shippedRules);
export const validate = engine.validate.bind(null, shippedRules);
