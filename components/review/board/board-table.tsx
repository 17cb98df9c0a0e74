import type { ReactElement } from "react";
import { buttonClass, formatDate, formatNumber, SortableTh, Table, Tag, Td, TextLink, Th } from "@/components/ui";
import { hasYetToCertify, type Standing } from "@/lib/features/review/load-standings";
import type { BoardQuery, BoardSort } from "@/lib/features/review/board/get-board";
import { standingPath } from "@/components/submissions/paths";
import { wasRemindedToday } from "@/lib/features/review/board/remind-colleges";
import { boardPath, collegePath, receiptPath } from "../paths";
import { StatusTag } from "../status-tag";
import { EarlierVersions } from "../earlier-versions";

/** The widths keep the columns of a grouped board's tables in line. */
const COLUMNS: { sort: BoardSort; label: string; numeric?: true; width: string }[] = [
  { sort: "name", label: "College", width: "w-[22%]" },
  { sort: "status", label: "Status", width: "w-[14%]" },
  { sort: "sent", label: "Newest version", width: "w-[15%]" },
  { sort: "records", label: "Records", numeric: true, width: "w-[9%]" },
  { sort: "errors", label: "Errors", numeric: true, width: "w-[8%]" },
  { sort: "warnings", label: "Warnings", numeric: true, width: "w-[10%]" },
  { sort: "due", label: "Due", width: "w-[10%]" },
];

interface BoardTableProps {
  windowId: string;
  rows: readonly Standing[];
  query: BoardQuery;
  caption: string;
}

export function BoardTable({ windowId, rows, query, caption }: BoardTableProps): ReactElement {
  const headings = COLUMNS.map(({ sort, label, numeric, width }) => {
    // Seventy districts would each repeat the links.
    if (query.group === "district")
      return (
        <Th key={sort} className={width} numeric={numeric}>
          {label}
        </Th>
      );
    const sorted = sort === query.sort ? (query.order ?? "ascending") : undefined;
    const descendsNext = sorted ? sorted === "ascending" : numeric || sort === "sent";
    const href = boardPath(windowId, { ...query, sort, order: descendsNext ? "descending" : undefined });
    return (
      <SortableTh key={sort} href={href} className={width} sorted={sorted} numeric={numeric}>
        {label}
      </SortableTh>
    );
  });
  return (
    <Table
      caption={caption}
      head={
        <>
          {headings}
          <Th className="leading-6">Receipt or reminder</Th>
        </>
      }
    >
      {rows.map((standing) => (
        <BoardRow key={standing.organization.id} windowId={windowId} standing={standing} />
      ))}
    </Table>
  );
}

function BoardRow({ windowId, standing }: { windowId: string; standing: Standing }): ReactElement {
  const { organization, submission, counts, certification } = standing;
  const byDistrict = submission !== null && submission.senderId !== organization.id;
  const details = [organization.code, organization.districtName, !standing.required && "need not report"];
  return (
    <tr>
      <Th scope="row" className="min-w-44">
        <TextLink href={collegePath(windowId, organization.code)}>{organization.name}</TextLink>
        <p className="font-normal text-muted">{details.filter(Boolean).join(" · ")}</p>
      </Th>
      <Td>
        <div className="flex flex-wrap gap-1.5">
          <StatusTag status={standing.status} late={standing.late} />
          {standing.waiversRequested > 0 && <Tag tone="info">Asks for a waiver</Tag>}
          {standing.askedUntil && <Tag tone="info">Asks for an extension</Tag>}
        </div>
        {standing.verdict === "partly_accepted" && <p className="text-muted">Some records left out</p>}
        <EarlierVersions standing={standing} />
      </Td>
      <Td nowrap>
        {submission && (
          <>
            <TextLink href={standingPath(standing)!}>
              Version {submission.version}
              <span className="sr-only"> of {organization.name}</span>
            </TextLink>
            {byDistrict && ", by the district"}
            <p className="text-muted">{formatDate(submission.sentAt)}</p>
          </>
        )}
      </Td>
      <Td numeric>{counts && formatNumber(counts.recordsRead)}</Td>
      <Td numeric>{counts && formatNumber(counts.errors)}</Td>
      <Td numeric>{counts && formatNumber(counts.warnings)}</Td>
      <Td nowrap>
        {formatDate(standing.dueOn)}
        {standing.extended && <p className="text-muted">Extended</p>}
      </Td>
      <Td nowrap>
        {submission && certification && (
          <TextLink href={receiptPath(submission.id, certification.receipt)} className="mb-1.5 inline-block">
            {certification.receipt}
          </TextLink>
        )}
        {hasYetToCertify(standing) && <Reminder standing={standing} />}
      </Td>
    </tr>
  );
}

/** Sends the one form that lies around the whole board, since a form in each row would slow the page. */
function Reminder({ standing }: { standing: Standing }): ReactElement {
  const { organization, remindedAt } = standing;
  if (wasRemindedToday(standing)) return <p className="text-muted">Reminded today</p>;
  return (
    <div>
      <button
        name="college"
        value={organization.code}
        aria-label={`Remind ${organization.name}`}
        className={buttonClass({ variant: "secondary", small: true })}
      >
        Remind
      </button>
      {remindedAt && <p className="text-muted">Last on {formatDate(remindedAt)}</p>}
    </div>
  );
}
