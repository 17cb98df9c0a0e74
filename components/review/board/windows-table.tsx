import type { ReactElement } from "react";
import { formatCount, formatDate, formatNumber, Table, Td, TextLink, Th } from "@/components/ui";
import type { ReviewWindow } from "@/lib/features/review/board/list-review-windows";
import { boardPath } from "../paths";

export function ReviewWindowsTable({
  caption,
  windows,
}: {
  caption: string;
  windows: readonly ReviewWindow[];
}): ReactElement {
  return (
    <Table
      caption={caption}
      head={
        <>
          <Th className="w-1/3">Window</Th>
          <Th className="w-1/5">Awaiting you</Th>
          <Th>Due</Th>
          <Th numeric>Started</Th>
          <Th numeric>Approved</Th>
          <Th numeric>Late</Th>
        </>
      }
    >
      {windows.map(({ window, tally }) => (
        <tr key={window.id}>
          <Th scope="row" className="min-w-44">
            <TextLink href={boardPath(window.id)}>{window.title}</TextLink>
            <p className="font-normal text-muted">Term {window.term}</p>
          </Th>
          <Td nowrap className="*:block *:min-h-6">
            {tally.certified > 0 && (
              <TextLink href={boardPath(window.id, { status: "certified" })} className="font-semibold">
                {formatCount(tally.certified, "certification")}
              </TextLink>
            )}
            {tally.waivers > 0 && (
              <TextLink href={`${boardPath(window.id)}/waivers`} className="font-semibold">
                Waivers for {formatCount(tally.waivers, "college")}
              </TextLink>
            )}
            {tally.extensions > 0 && (
              <TextLink href={boardPath(window.id, { status: "extensions" })} className="font-semibold">
                {formatCount(tally.extensions, "extension")} asked for
              </TextLink>
            )}
            {tally.certified + tally.waivers + tally.extensions === 0 && <span className="text-muted">Nothing</span>}
          </Td>
          <Td nowrap>{formatDate(window.dueOn)}</Td>
          <Td numeric nowrap>
            {formatNumber(tally.all - tally.not_started)} of {formatNumber(tally.all)}
          </Td>
          <Td numeric>{formatNumber(tally.approved)}</Td>
          <Td numeric>{formatNumber(tally.late)}</Td>
        </tr>
      ))}
    </Table>
  );
}
