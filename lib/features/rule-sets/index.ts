export { publishedRules, rulesOfResult, rulesOfTerm, rulesOfWindow } from "./load-rules";
