import type { ReactElement } from "react";
import { Alert } from "@/components/ui";
import type { Finding } from "@/lib/validation/types";
import { EditLink } from "./edit-name";

export function FindingAlert({
  finding: { severity, file, line, message, fix, edit },
}: {
  finding: Finding;
}): ReactElement {
  return (
    <Alert tone={severity === "error" ? "danger" : "warning"} title={message}>
      <p className="text-sm">{fix}</p>
      <p className="text-xs text-muted">
        {severity === "error" ? "Error" : "Warning"} · {line === null && file && `${file} · `}
        <EditLink edit={edit} />
      </p>
    </Alert>
  );
}
