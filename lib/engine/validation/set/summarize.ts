import { JOINED_FILES } from "@/lib/engine/intake/problem";
import { fileCodeOf, getRecordType } from "@/lib/engine/rules/lookup";
import { formatCount, formatNumber } from "@/lib/shared/format";
import { coverageOf } from "../coverage";
import { type EditFacts, GENERAL, intakeEdit } from "../general-edits";
import { qualityFinding, shareFails } from "../quality";
import { sayWrongTerm } from "../record/find-misplaced";
import { makeFinding } from "../record/finding-list";
import type {
  FileSummary,
  Finding,
  FindingGroup,
  Judgment,
  NotRun,
  PartSummary,
  QualityMeasure,
  Settings,
  Summary,
} from "../types";
import { judgeParts, judgeSet } from "../verdict";
import { sayList } from "../wording";
import { isWhollyReplaced } from "./generations";
import { likelyCauses } from "./likely-causes";
import type { Plan } from "./plan";
import { summarizeFiles } from "./summarize-files";
import type { SurveyedSource } from "./survey";
import { countsByRecord, type PartTally, type FileTally, type Tally } from "./tally";
import { unlistedFiles } from "./unlisted-files";

interface Checked {
  plan: Plan;
  sources: readonly SurveyedSource[];
  tally: Tally;
  notRun: NotRun[];
}

function measuresOf({ college, sharesByType }: PartTally, { overrides, waivers }: Settings): QualityMeasure[] {
  return [...sharesByType].flatMap(([type, shares]) =>
    shares.map(({ rule: edit, count, total }) => {
      const share = { count, total, failsWhen: edit.failsWhen, limit: overrides?.[edit.id]?.limit ?? edit.limit };
      const severity = overrides?.[edit.id]?.severity ?? edit.severity;
      const failed = shareFails(share);
      const waived = failed && Boolean(waivers?.[college]?.includes(edit.id));
      return { edit: edit.id, record: type.code, college, severity, ...share, failed, waived };
    }),
  );
}

const hasRecords = (part: PartTally): boolean => part.fileTallies.some(({ read }) => read > 0);

/** A district's own part needs no file, unless it is all there is. What it holds counts for each of its colleges. */
function missingFilesOf({ plan, tally }: Checked, part: PartTally): string[] {
  const isDistrict = (candidate: PartTally): boolean => plan.colleges.size > 0 && !plan.colleges.has(candidate.college);
  const parts = tally.parts().filter(hasRecords);
  if (isDistrict(part) && parts.some((other) => !isDistrict(other))) return [];
  const codes = (held: PartTally[]): string[] =>
    Object.keys(countsByRecord(held.flatMap(({ fileTallies }) => fileTallies)));
  const sent = plan.collection.records
    .map((code) => getRecordType(plan.rules, code))
    // The sessions and assignments in a file are no stand-in for its sections.
    .filter((type) => !type.file)
    .filter((type) => codes([part, ...(type.districtWide ? parts.filter(isDistrict) : [])]).includes(type.code))
    .map(fileCodeOf);
  const { requiredFiles = plan.collection.requiredFiles, nothingToReport = [] } = plan.settings;
  return requiredFiles.filter((file) => !sent.includes(file) && !nothingToReport.includes(file));
}

function groupsOf({ groups }: FileTally): FindingGroup[] {
  return [...groups.values()].map(({ edit, kind, severity, fileIndex, record, elements, count, clears }) => {
    return { edit, kind, severity, fileIndex, record, elements, count, clears };
  });
}

function summarizePart(
  checked: Checked,
  part: PartTally,
  files: readonly FileSummary[],
): Omit<PartSummary, keyof Judgment> {
  const groups = part.fileTallies.flatMap(groupsOf);
  const isPlainWarning = (group: FindingGroup): boolean => group.severity === "warning" && group.kind !== "quality";
  const facts = {
    records: countsByRecord(part.fileTallies),
    warnings: groups.filter(isPlainWarning).reduce((sum, { count }) => sum + count, 0),
    quality: measuresOf(part, checked.plan.settings),
    unreadableFiles: files.filter(({ readable }) => !readable).length,
    missingFiles: missingFilesOf(checked, part),
  };
  const byFile = files.map((_, fileIndex) => ({
    fileIndex,
    records: countsByRecord(part.fileTallies.filter((fileTally) => fileTally.fileIndex === fileIndex)),
  }));
  return {
    college: part.college,
    ...facts,
    groups,
    files: byFile.filter(({ records }) => Object.keys(records).length > 0),
  };
}

/** The findings that belong to no one line, each counted with its part. They decide no verdict themselves. */
function setFindings(checked: Checked): Finding[] {
  const { plan, sources, tally } = checked;
  const findings: Finding[] = [];
  function add(
    part: PartTally,
    fileTally: FileTally,
    edit: EditFacts,
    elements: readonly string[],
    message: string,
  ): FindingGroup {
    const file = fileTally.fileIndex === null ? null : sources[fileTally.fileIndex].source.name;
    const place = { file, line: null, record: fileTally.record, college: part.college || null };
    findings.push(makeFinding(edit, place, elements, message, undefined));
    return fileTally.countFinding(findings.at(-1)!);
  }

  for (const part of tally.parts()) {
    const stale = part.fileTallies.filter((fileTally) => fileTally.stale);
    const fileOf = ({ fileIndex, record }: FileTally): string =>
      `${fileIndex} ${fileCodeOf(getRecordType(plan.rules, record!))}`;
    for (const file of new Set(stale.map(fileOf))) {
      const held = stale.filter((fileTally) => fileOf(fileTally) === file);
      const count = held.reduce((sum, fileTally) => sum + fileTally.stale!.count, 0);
      const records = `${formatNumber(count)} ${sayList(
        held.map(({ record }) => record!),
        "and",
      )} records`;
      const message = `This looks like the wrong file. All ${records} are ${sayWrongTerm(plan, held[0].stale!.term)}`;
      add(
        part,
        held[0],
        GENERAL.wrongTerm,
        getRecordType(plan.rules, held[0].record!).term!.elements,
        message,
      ).clears += count;
    }
    for (const fileTally of part.fileTallies) {
      for (const { edit, elements, message } of likelyCauses(plan.rules, fileTally))
        add(part, fileTally, edit, elements, message);
      for (const edit of fileTally.lackingColumns)
        add(part, fileTally, { ...edit, severity: "warning" }, [edit.elements[0]], edit.whenAbsent!);
      if (fileTally.lostInJoins === 0) continue;
      const message = `This file has ${formatCount(fileTally.lostInJoins, "record")} that could not be read, on the end of another college's line: ${JOINED_FILES}.`;
      add(part, fileTally, GENERAL.lostInJoin, [], message);
    }
  }
  for (const [fileIndex, source] of sources.entries()) {
    for (const { edit, elements = [], message } of source.problems) {
      if (isWhollyReplaced(plan, source) && intakeEdit(edit).severity === "warning") continue;
      const sender = tally.part(plan.reporter);
      add(sender, sender.fileTally(fileIndex, null), intakeEdit(edit), elements, message);
    }
  }
  for (const { fileIndex, type, files } of unlistedFiles(plan, sources)) {
    const sender = tally.part(plan.reporter);
    const message = `The ${type.code} file (${type.name}) has no line for ${sayList(files, "or")}, which the set holds.`;
    add(sender, sender.fileTally(fileIndex, type.code), GENERAL.unlistedFile, [type.lists!], message);
  }
  if (tally.parts().length === 0) tally.part(plan.reporter);
  for (const part of tally.parts()) {
    for (const file of missingFilesOf(checked, part)) {
      const message = `No ${file} records (${getRecordType(plan.rules, file).name}) were found, and that file is required.`;
      add(part, part.fileTally(null, file), GENERAL.missingFile, [], message);
    }
    for (const finding of measuresOf(part, plan.settings).flatMap(
      (measure) => qualityFinding(plan.rules, measure) ?? [],
    )) {
      findings.push(finding);
      part.fileTally(null, finding.record).countFinding(finding);
    }
  }
  return findings;
}

export function summarize(checked: Checked): Summary {
  const { plan, sources, tally, notRun } = checked;
  const files = summarizeFiles(plan, sources, tally);
  const findings = setFindings(checked);
  const { tolerance, requiredFiles = plan.collection.requiredFiles } = plan.settings;
  const parts = tally.parts().map((part) => summarizePart(checked, part, files));
  const colleges = judgeParts(parts, { tolerance, requiredFiles, reporter: plan.reporter });
  const records = countsByRecord(tally.parts().flatMap(({ fileTallies }) => fileTallies));
  return {
    ...judgeSet(colleges),
    collection: plan.collection.id,
    term: plan.context.term || null,
    reporter: plan.reporter || null,
    rulesVersion: plan.dictionary.rulesVersion,
    coverage: coverageOf(plan.rules, plan.dictionary.rulesVersion, Object.keys(records), notRun),
    records,
    findings,
    notRun,
    ...(plan.faults.list().length > 0 && { ruleFaults: plan.faults.list() }),
    files,
    colleges,
  };
}
