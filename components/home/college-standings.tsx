import type { ReactElement } from "react";
import { StatusTag } from "@/components/review/status-tag";
import { standingPath, uploadPath } from "@/components/submissions/paths";
import { Table, Td, TextLink, Th } from "@/components/ui";
import type { Standing } from "@/lib/features/review/load-standings";
import type { WindowView } from "@/lib/features/windows";
import { EarlierVersions } from "@/components/review/earlier-versions";
import { collegePath } from "@/components/review/paths";

/** A district's colleges in one window. */
export function CollegeStandings({
  window,
  colleges,
  uploads,
}: {
  window: WindowView;
  colleges: readonly Standing[];
  uploads: boolean;
}): ReactElement {
  return (
    <Table
      caption={`Colleges in ${window.title}`}
      head={
        <>
          <Th>College</Th>
          <Th>Status</Th>
          <Th>Latest</Th>
          <Th>
            <span className="sr-only">Upload</span>
          </Th>
        </>
      }
    >
      {colleges.map((standing) => {
        const {
          organization: { id, name, code },
          status,
          late,
          required,
          submission,
          closedReason,
        } = standing;
        return (
          <tr key={id}>
            <Th scope="row" className="min-w-40">
              <TextLink href={collegePath(window.id, code)}>
                {name} ({code})
              </TextLink>
            </Th>
            <Td>
              {required || submission ? (
                <StatusTag status={status} late={late} />
              ) : (
                <span className="text-muted">Need not report</span>
              )}
              <EarlierVersions standing={standing} />
            </Td>
            <Td nowrap>
              {submission && (
                <TextLink href={standingPath(standing)!}>
                  {submission.senderId === id ? "College’s" : "District’s"} version {submission.version}
                </TextLink>
              )}
            </Td>
            <Td nowrap className="text-right">
              {uploads && !closedReason && (
                <TextLink href={uploadPath(window.id, { for: id })}>Upload for {code} alone</TextLink>
              )}
            </Td>
          </tr>
        );
      })}
    </Table>
  );
}
