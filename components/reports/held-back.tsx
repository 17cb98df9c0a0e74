import { cache, type ReactElement, type ReactNode, Suspense } from "react";
import { submissionPath } from "@/components/submissions/paths";
import { TextLink } from "@/components/ui";
import type { Actor } from "@/lib/access";
import { getSubmissionFtes } from "@/lib/features/reports/ftes/get-submission-ftes";
import { unlessNoRecords } from "@/lib/features/reports/part-source";
import { sayFtes } from "@/lib/states/california/ftes/wording";

interface HeldBackProps {
  actor: Actor;
  submissionId: string;
  scope: { result?: string; college?: string };
  /** Left out, it gives the total and says how it was reached. */
  edit?: string;
}

const loadFtes = cache((actor: Actor, id: string, result?: string, college?: string) =>
  unlessNoRecords(getSubmissionFtes(actor, id, { result, college })),
);

async function Figure({ actor, submissionId, scope, edit }: HeldBackProps): Promise<ReactNode> {
  const ftes = await loadFtes(actor, submissionId, scope.result, scope.college);
  if (!ftes?.heldBack?.causes.length) return null;
  const cause = ftes.heldBack.causes.find((each) => each.edit === edit);
  if (edit) return cause && <p className="text-sm font-semibold">Holds back {sayFtes(cause)}.</p>;
  return (
    <p className="text-sm text-muted">
      <TextLink href={submissionPath(submissionId, "ftes", scope)}>
        In all, errors hold back {sayFtes(ftes.heldBack)}
      </TextLink>
      . {ftes.notes.join(" ")}
    </p>
  );
}

/** The first count of a large term takes seconds, so the rest of the page does not wait for it. */
export function HeldBack(props: HeldBackProps): ReactElement {
  return (
    <Suspense>
      <Figure {...props} />
    </Suspense>
  );
}
