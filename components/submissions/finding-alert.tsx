import type { ReactElement, ReactNode } from "react";
import { Alert } from "@/components/ui";
import type { Finding } from "@/lib/engine/validation/types";
import { EditLink } from "./edit-name";

/** `children` stand in place of the message. */
export function FindingAlert({ finding, children }: { finding: Finding; children?: ReactNode }): ReactElement {
  const { severity, message, fix, edit } = finding;
  return (
    <Alert tone={severity === "error" ? "danger" : "warning"} title={!children && message}>
      {children}
      <p className="text-sm">{fix}</p>
      <p className="text-xs text-muted">
        {severity === "error" ? "Error" : "Warning"} · <EditLink edit={edit} />
      </p>
    </Alert>
  );
}
