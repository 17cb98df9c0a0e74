import { shippedRuleSet } from "../shipped";
import { library } from "./library";

export const washington = shippedRuleSet(library);
