import type { EditFacts } from "../general-edits";
import type { Finding, Settings } from "../types";

type Place = Pick<Finding, "file" | "line" | "record" | "college">;

export function makeFinding(
  edit: EditFacts,
  place: Place,
  elements: readonly string[],
  message: string,
  overrides: Settings["overrides"],
): Finding {
  return {
    edit: edit.id,
    kind: edit.kind,
    severity: overrides?.[edit.id]?.severity ?? edit.severity,
    file: place.file,
    line: place.line,
    record: place.record,
    college: place.college,
    elements,
    message,
    fix: edit.fix,
  };
}

/** What is wanted of an edit's next finding. One that is only counted may have "" for its message. */
type Need = "example" | "message" | "count";

const NONE: readonly Finding[] = [];

/** Gathers the findings of one record at a time. */
export class FindingList implements Place {
  file = "";
  line = 0;
  college: string | null = null;
  rejected = false;
  /** Whether any finding of this record is to be shown, not only counted. */
  hasExample = false;
  needOf: (edit: string) => Need = () => "example";
  private list: Finding[] | undefined;

  constructor(
    readonly record: string,
    private readonly overrides: Settings["overrides"],
  ) {}

  get findings(): readonly Finding[] {
    return this.list ?? NONE;
  }

  start(file: string, line: number, college: string): void {
    this.file = file;
    this.line = line;
    this.college = college || null;
    this.rejected = false;
    this.hasExample = false;
    this.list = undefined;
  }

  add(edit: EditFacts, elements: readonly string[], message: string | (() => string)): void {
    const need = this.needOf(edit.id);
    this.hasExample ||= need === "example";
    const words = typeof message === "string" ? message : need === "count" ? "" : message();
    const finding = makeFinding(edit, this, elements, words, this.overrides);
    this.rejected ||= finding.severity === "error";
    (this.list ??= []).push(finding);
  }

  /** Takes back the warnings that another finding explains. */
  dropWarnings(isExplained: (warning: Finding) => boolean): void {
    this.list = this.list?.filter((finding) => finding.severity === "error" || !isExplained(finding));
  }

  /** Puts one finding in the place of several. They already have the window's severities, so it takes none itself. */
  fold(members: readonly Finding[], edit: EditFacts, elements: readonly string[], message: string): void {
    const need = this.needOf(edit.id);
    this.hasExample ||= need === "example";
    const finding = makeFinding(edit, this, elements, need === "count" ? "" : message, undefined);
    finding.folded = members.map((member) => member.edit);
    this.list = this.findings.flatMap((one) => (one === members[0] ? finding : members.includes(one) ? [] : one));
  }
}
