import type { ReactElement } from "react";
import { Alert } from "@/components/ui";
import type { Finding } from "@/lib/validation/types";
import { EditLink } from "./edit-name";

export function FindingAlert({ finding, college }: { finding: Finding; college?: string | null }): ReactElement {
  const { severity, file, line, message, fix, edit } = finding;
  const notes = [severity === "error" ? "Error" : "Warning", college, line === null && file];
  return (
    <Alert tone={severity === "error" ? "danger" : "warning"} title={message}>
      <p className="text-sm">{fix}</p>
      <p className="text-xs text-muted">
        {notes.filter(Boolean).join(" · ")} · <EditLink edit={edit} />
      </p>
    </Alert>
  );
}
