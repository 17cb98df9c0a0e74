import { formatNumber } from "@/lib/shared/format";
import type { NotRun, RuleFault } from "../types";

/** Counts the rules that threw. None gives a finding, since the college did nothing wrong. */
export class RuleFaults {
  private readonly byEdit = new Map<string, RuleFault>();

  readonly add = (edit: string, reason: string): void => {
    if (!this.byEdit.has(edit)) this.byEdit.set(edit, { edit, count: 0, reason });
    this.byEdit.get(edit)!.count++;
  };

  list(): RuleFault[] {
    return [...this.byEdit.values()];
  }

  notRun(): NotRun[] {
    return this.list().map(({ edit, count, reason }) => ({
      edit,
      reason: `The rule itself failed ${count === 1 ? "once" : `${formatNumber(count)} times`}, which is no fault of the files. ${reason}`,
    }));
  }
}
