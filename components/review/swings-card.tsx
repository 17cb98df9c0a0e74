import { type ReactElement, Suspense } from "react";
import { submissionPath } from "@/components/submissions/paths";
import {
  ActionForm,
  Alert,
  Card,
  Disclosure,
  formatCount,
  SubmitButton,
  Tag,
  TextArea,
  TextLink,
  type FormActions,
} from "@/components/ui";
import type { Actor } from "@/lib/access";
import type { ReviewPart } from "@/lib/features/review/get-review";
import { stands } from "@/lib/features/review/status";
import { listSwings, type Swings } from "@/lib/features/review/year-over-year/list-swings";
import { log } from "@/lib/platform/log";
import { SwingList } from "./swing-list";

interface SwingsCardProps {
  actor: Actor;
  submissionId: string;
  scope: { result?: string; college?: string };
  /** None for a result that a later check has replaced. */
  parts: readonly ReviewPart[];
  actions: FormActions<"explain">;
}

const LISTED = 3;

/** For a submission's overview. The verdict never waits for it, and is shown even if it fails. */
export function SwingsCard(props: SwingsCardProps): ReactElement {
  return (
    <Suspense>
      <LoadedSwings {...props} />
    </Suspense>
  );
}

async function LoadedSwings({
  actor,
  submissionId,
  scope,
  parts,
  actions,
}: SwingsCardProps): Promise<ReactElement | null> {
  const found = await listSwings(actor, submissionId, scope).catch((error: unknown) =>
    log.error({ err: error, submissionId }, "could not compare a submission with the year before"),
  );
  if (!found) return <Alert title="These files could not be compared with last year’s">Reload to try again.</Alert>;
  const { since, required, swings } = found;
  if (swings.length === 0) return null;

  const named = parts.length > 1;
  const open = swings.filter(({ college }) => parts.some((part) => part.college === college && part.explainable));
  const unexplained = swings.filter(({ explanation }) => !explanation);
  const isDue = required && open.length > 0 && parts.some(({ verdict }) => stands(verdict));
  // The form takes the place of the list, and the reviewer reads every explanation without a click.
  const listed = isDue
    ? swings.filter((swing) => !open.includes(swing))
    : swings.filter(({ explanation }, index) => explanation || index < LISTED);
  const rest = isDue ? [] : swings.filter((swing) => !listed.includes(swing));
  const form = <ExplanationsForm {...{ submissionId, named, actions }} swings={open} />;
  return (
    <Card
      id="swings"
      title={`${formatCount(swings.length, "large swing")} since ${since}`}
      description={
        <>
          Swings do not change the verdict.{required && " Each needs a short explanation before certifying."}{" "}
          <TextLink href={submissionPath(submissionId, "year-over-year", scope)}>Compare the two years</TextLink>
        </>
      }
      actions={
        unexplained.length > 0 ? (
          <Tag tone="warning">{unexplained.length} not explained</Tag>
        ) : (
          <Tag tone="success">Explained</Tag>
        )
      }
    >
      {listed.length > 0 && <SwingList swings={listed} named={named} />}
      {rest.length > 0 && (
        <Disclosure summary={`${rest.length} more`}>
          <SwingList swings={rest} named={named} />
        </Disclosure>
      )}
      {open.length > 0 && (isDue ? form : <Disclosure summary="Explain them to the state">{form}</Disclosure>)}
    </Card>
  );
}

type ExplanationsFormProps = Pick<SwingsCardProps, "submissionId" | "actions"> &
  Pick<Swings, "swings"> & { named: boolean };

function ExplanationsForm({ submissionId, swings, named, actions }: ExplanationsFormProps): ReactElement {
  return (
    <ActionForm action={actions.explain} hidden={{ submissionId }}>
      {swings.map(({ college, collegeName, swing, sentence, explanation, outdatedText }) => (
        <TextArea
          key={`${college} ${swing}`}
          name={`swing ${college} ${swing}`}
          label={named ? `${collegeName}: ${sentence}` : sentence}
          hint={outdatedText && `The figures have moved since this was written: “${outdatedText}”`}
          defaultValue={explanation?.text}
          data-field={explanation ? undefined : "explanations"}
          rows={2}
          className="max-w-3xl"
        />
      ))}
      <SubmitButton variant="secondary" pendingLabel="Saving…">
        Save explanations
      </SubmitButton>
    </ActionForm>
  );
}
