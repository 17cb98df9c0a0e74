import type { ReactElement } from "react";
import { boardPath, setUpPath } from "@/components/review/paths";
import { WindowTag } from "@/components/review/window-tag";
import { ButtonLink, EmptyState, formatDate, PageHeader, Table, Td, TextLink, Th } from "@/components/ui";
import { requireActor } from "@/lib/runtime/http/next";
import { listWindows } from "@/lib/features/windows/list-windows";

export const metadata = { title: "Windows" };

export default async function WindowsPage(): Promise<ReactElement> {
  const windows = await listWindows(await requireActor("window:manage"));
  return (
    <>
      <PageHeader
        title="Windows"
        description="A window takes one collection of files for one term. Colleges can upload only while it is open."
        actions={<ButtonLink href="/admin/windows/new">New window</ButtonLink>}
      />
      {windows.length === 0 ? (
        <EmptyState title="There is no window yet">
          Make one for the next term, then open it to the colleges.
        </EmptyState>
      ) : (
        <Table
          caption="Windows"
          head={
            <>
              <Th>Window</Th>
              <Th>Status</Th>
              <Th>Opens</Th>
              <Th>Due</Th>
              <Th>Progress</Th>
            </>
          }
        >
          {windows.map((window) => (
            <tr key={window.id}>
              <Th scope="row" className="min-w-44">
                <TextLink href={setUpPath(window.id)}>{window.title}</TextLink>
                <p className="font-normal text-muted">Term {window.term}</p>
              </Th>
              <Td>
                <WindowTag window={window} />
              </Td>
              <Td nowrap>{formatDate(window.opensOn)}</Td>
              <Td nowrap>{formatDate(window.dueOn)}</Td>
              <Td>
                {window.status !== "draft" && (
                  <TextLink href={boardPath(window.id)}>
                    Board<span className="sr-only"> of term {window.term}</span>
                  </TextLink>
                )}
              </Td>
            </tr>
          ))}
        </Table>
      )}
    </>
  );
}
