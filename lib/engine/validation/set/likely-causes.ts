/** Looks for one cause behind many findings. */
import { findElement, findRecordType } from "@/lib/engine/rules/lookup";
import type { RecordType, Rulebook } from "@/lib/engine/rules/model";
import { formatNumber } from "@/lib/shared/format";
import { type EditFacts, GENERAL } from "../general-edits";
import { sayElement } from "../wording";
import { FEWEST_RECORDS } from "./holdings";
import type { FileTally, TalliedGroup } from "./tally";

export interface LikelyCause {
  edit: EditFacts;
  elements: readonly string[];
  message: string;
}

const WHOLE_LINE_EDITS: readonly EditFacts[] = [GENERAL.shifted, GENERAL.tooLong, GENERAL.cutShort];
const WRONG_FILE_EDITS: readonly EditFacts[] = [GENERAL.wrongCollege, GENERAL.wrongTerm, GENERAL.wrongCollection];

function onEveryRecord(type: RecordType, group: TalliedGroup): LikelyCause | undefined {
  const { elements, sharedMessage } = group;
  const all = `all ${formatNumber(group.count)} ${type.code} records`;
  const cause = (message: string, fix: string = GENERAL.everyRecord.fix): LikelyCause => {
    return { edit: { ...GENERAL.everyRecord, fix }, elements, message };
  };

  const wrongFile = WRONG_FILE_EDITS.find(({ id }) => id === group.edit);
  if (wrongFile)
    return cause(`This looks like the wrong file. For ${all}: ${sharedMessage ?? wrongFile.rule}`, wrongFile.fix);
  if (WHOLE_LINE_EDITS.some(({ id }) => id === group.edit)) {
    return cause(`The layout is wrong on ${all}, so the exporter probably uses another. ${sharedMessage ?? ""}`.trim());
  }
  const element = group.kind === "field" ? findElement(type, elements[0]) : undefined;
  if (!element) return undefined;
  return sharedMessage?.includes("is blank.")
    ? cause(`The ${sayElement(element)} is blank on ${all}. The exporter probably lacks it.`)
    : cause(
        `The ${sayElement(element)} is wrong on ${all}. The exporter probably lacks it, or writes it in another form.`,
      );
}

function outOfStep(type: RecordType, group: TalliedGroup, read: number): LikelyCause | undefined {
  const link = type.links?.find(({ required }) => required?.id === group.edit);
  if (!link?.required?.whenMostFail) return undefined;
  const share = `${formatNumber(group.count)} of ${formatNumber(read)} ${type.code} records have no matching ${link.name}.`;
  return { edit: GENERAL.filesOutOfStep, elements: group.elements, message: `${link.required.whenMostFail} ${share}` };
}

export function likelyCauses(rules: Rulebook, { record, read, groups }: FileTally): LikelyCause[] {
  const type = findRecordType(rules, record ?? "");
  if (!type || read < FEWEST_RECORDS) return [];
  return [...groups.values()]
    .filter(({ severity, count }) => severity === "error" && count * 2 > read)
    .flatMap((group) => outOfStep(type, group, read) ?? (group.count === read ? onEveryRecord(type, group) : []) ?? []);
}
