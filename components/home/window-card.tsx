import type { ReactElement } from "react";
import { StatusTag } from "@/components/review/status-tag";
import { submissionPath, uploadPath } from "@/components/submissions/paths";
import { ButtonLink, TextLink, VERDICTS, formatCount, formatDate, formatDateTime } from "@/components/ui";
import type { Standing } from "@/lib/features/review/load-standings";
import { isSigned } from "@/lib/features/review/status";
import type { FileStanding } from "@/lib/features/submissions/list-files-in";
import { daysBetween, today } from "@/lib/shared/days";
import { type StaffWindow } from "@/lib/features/review/list-staff-windows";
import { EarlierVersions } from "@/components/review/earlier-versions";
import { can, type Actor } from "@/lib/access";
import { collegePath } from "@/components/review/paths";
import { CollegeStandings } from "./college-standings";
import { FileTiles } from "./file-tiles";
import { nextStep } from "./next-step";

interface WindowCardProps {
  actor: Actor;
  entry: StaffWindow;
  files: readonly FileStanding[];
}

export function WindowCard({ actor, entry, files }: WindowCardProps): ReactElement {
  const { window, standing, leading, colleges } = entry;
  const { submission, verdict, closedReason } = standing;
  // A district's own version says little once any of its colleges has sent another.
  const isOutdated = colleges.some((college) => college.submission && college.submission.id !== submission?.id);
  const uploads = can(actor, "submission:create");
  const step = nextStep(entry, { uploads, certifies: can(actor, "submission:certify") });
  return (
    <section aria-labelledby={window.id} className="rounded-lg border border-line bg-surface">
      <div className="space-y-4 p-4 sm:p-6">
        <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-2">
          <div>
            <h3 id={window.id} className="text-lg font-semibold">
              {window.title}
            </h3>
            <p className="text-sm text-muted">
              Term {window.term} · {describeDue(standing)}
              {standing.askedUntil && ` · You have asked for an extension to ${formatDate(standing.askedUntil)}`}
            </p>
            <p className="pt-1 text-sm">
              <TextLink href={collegePath(window.id, standing.organization.code)}>
                History, messages and extensions<span className="sr-only"> in {window.title}</span>
              </TextLink>
            </p>
          </div>
          <StatusTag status={standing.status} late={standing.late} />
        </div>
        {submission && !isOutdated && (
          <p className="text-sm">
            <TextLink href={submissionPath(submission.id)} className="font-semibold">
              Version {submission.version}
            </TextLink>
            , sent {submission.senderId !== standing.organization.id && "by your district "}on{" "}
            {formatDateTime(submission.sentAt)}
            {verdict && `: ${VERDICTS[verdict].label.toLowerCase()}`}.
          </p>
        )}
        <EarlierVersions standing={standing} />
        {!isOutdated && <FileTiles files={files} checking={standing.status === "validating"} />}
        {colleges.length > 0 && <CollegeStandings window={window} colleges={colleges} uploads={uploads} />}
      </div>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 rounded-b-lg border-t border-line bg-canvas px-4 py-3 sm:px-6">
        <p className="grow basis-72 text-sm">
          {closedReason ?? (
            <>
              {step.due && <strong>Next: </strong>}
              {step.text}
            </>
          )}
        </p>
        <div className="flex flex-wrap gap-2">
          {leading.submission && step.at === "submission" && (
            <ButtonLink href={submissionPath(leading.submission.id)} variant={step.due ? "primary" : "secondary"}>
              {step.button}
            </ButtonLink>
          )}
          {uploads && !closedReason && (
            <ButtonLink
              href={uploadPath(window.id, { for: step.at === "upload" ? step.uploadFor : undefined })}
              variant={step.at === "upload" ? "primary" : "secondary"}
              icon="upload"
            >
              {step.at === "upload" ? step.button : "Upload files"}
            </ButtonLink>
          )}
        </div>
      </div>
    </section>
  );
}

function describeDue({ dueOn, extended, status }: Standing): string {
  const due = `${extended ? "Extended to" : "Due"} ${formatDate(dueOn)}`;
  if (isSigned(status)) return due;
  const days = daysBetween(today(), dueOn);
  if (days === 0) return `${due} (today)`;
  return days > 0 ? `${due} (in ${formatCount(days, "day")})` : `${due} (${formatCount(-days, "day")} ago)`;
}
