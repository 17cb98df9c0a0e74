import type { ReactElement, ReactNode } from "react";
import type { Rulebook } from "@/lib/engine/rules/model";
import { getCollection, getDictionary } from "@/lib/states";
import { totalsOfEdits } from "@/lib/features/results/queries/edit-totals";
import { totalOf } from "@/lib/features/results/queries/record-counts";
import type { PartSummary, Summary } from "@/lib/engine/validation/types";
import { CollegesTable } from "./colleges-table";
import { EditsNotRun } from "./edits-not-run";
import { EditsTable } from "./edits-table";
import { FilesTable } from "./files-table";
import type { CountedPath, FindingsLink } from "./findings-link";
import { FixFirst } from "./fix-first";
import { LikelyCauses } from "./likely-causes";
import { QualityEdits } from "./quality-edits";

interface ResultOverviewProps {
  rules: Rulebook;
  /** A part with no name takes the one that ships with the dictionary. */
  summary: Summary & { colleges: (PartSummary & { name?: string })[] };
  FindingsLink?: FindingsLink;
  countedPath?: CountedPath;
  partPath?(college: string): string;
  costOf?(edit?: string): ReactNode;
  /** Above the likely causes. */
  notice?: ReactNode;
  /** What to do next. It follows the verdict and its causes. */
  children?: ReactNode;
}

/** All that follows the verdict. Imports nothing from the server, since the check that runs in the browser shows it too. */
export function ResultOverview({
  rules,
  summary,
  FindingsLink,
  countedPath,
  partPath,
  costOf,
  notice,
  children,
}: ResultOverviewProps): ReactElement {
  const edits = totalsOfEdits(summary.colleges);
  const nameOf = (college: string): string => nameCollege(summary, college);
  return (
    <>
      {notice}
      <LikelyCauses
        findings={summary.findings}
        nameOf={summary.colleges.length > 1 ? nameOf : undefined}
        countedPath={countedPath}
      />
      {summary.colleges.length > 1 && (
        <CollegesTable parts={summary.colleges} nameOf={nameOf} partPath={partPath} FindingsLink={FindingsLink} />
      )}
      <FixFirst
        rules={rules}
        edits={edits}
        rejected={totalOf(summary.records).rejected}
        FindingsLink={FindingsLink}
        costOf={costOf}
      />
      {children}
      <FilesTable rules={rules} summary={summary} FindingsLink={FindingsLink} />
      <EditsTable rules={rules} edits={edits} FindingsLink={FindingsLink} />
      <QualityEdits rules={rules} parts={summary.colleges} nameOf={nameOf} countedPath={countedPath} />
      <EditsNotRun notRun={summary.notRun} />
    </>
  );
}

function nameCollege({ collection, colleges }: ResultOverviewProps["summary"], code: string): string {
  const parts: readonly { college: string; name?: string }[] = colleges;
  const shipped = collection ? getDictionary(getCollection(collection).state).reporters : [];
  const name =
    parts.find(({ college }) => college === code)?.name ?? shipped.find((reporter) => reporter.code === code)?.name;
  return name ? `${name} (${code})` : code;
}
