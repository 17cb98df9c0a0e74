import { fault } from "./functions";

const PART = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^]/y;

/** Splits wording at its {expressions}, which land at the odd positions. */
export function splitTemplate(template: string): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (let open = template.indexOf("{"); open >= 0; open = template.indexOf("{", from)) {
    PART.lastIndex = open + 1;
    for (let depth = 1; depth > 0;) {
      const [part] = PART.exec(template) ?? fault("A { has no } to close it.");
      depth += part === "{" ? 1 : part === "}" ? -1 : 0;
    }
    pieces.push(template.slice(from, open), template.slice(open + 1, PART.lastIndex - 1));
    from = PART.lastIndex;
  }
  return [...pieces, template.slice(from)];
}
