import type { ReactElement } from "react";
import { uploadPath } from "@/components/submissions/paths";
import { ButtonLink } from "@/components/ui";
import { carryFiles } from "@/components/uploads/carried-files";
import type { UploadTarget } from "@/lib/features/review/list-upload-targets";
import type { Summary } from "@/lib/engine/validation/types";
import { useCheck } from "./check-store";

/** Opens the upload form with the checked files chosen, when they are for somewhere that this person can send to. */
export function UploadLink({ summary, targets }: { summary: Summary; targets: readonly UploadTarget[] }): ReactElement {
  const { files } = useCheck();
  const target = targets.find(
    ({ collection, term, reporter }) =>
      collection === summary.collection && term === summary.term && reporter === summary.reporter,
  );
  if (!target) {
    return (
      <ButtonLink href="/home" variant="secondary" icon="upload">
        Go to upload
      </ButtonLink>
    );
  }
  return (
    <ButtonLink
      href={uploadPath(target.windowId, { for: target.organizationId })}
      onNavigate={() => carryFiles(target, files)}
      variant="secondary"
      icon="upload"
    >
      Go to upload with these files
    </ButtonLink>
  );
}
