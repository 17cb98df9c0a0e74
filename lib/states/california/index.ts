import { shippedRuleSet } from "@/lib/states/shipped";
import { library } from "./library";

export const california = shippedRuleSet(library);
