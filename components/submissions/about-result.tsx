import type { ReactElement } from "react";
import { Card, DefinitionList, TextLink, formatDateTime } from "@/components/ui";
import type { SubmissionView } from "@/lib/features/submissions/get-submission";
import { JobTag } from "./job-tag";
import { submissionPath } from "./paths";

interface AboutResultProps {
  submission: SubmissionView;
  result: number;
  catchingUp: boolean;
}

export function AboutResult({ submission, result, catchingUp }: AboutResultProps): ReactElement {
  const { id, window, results, nothingToReport } = submission;
  const shown = results.find(({ number }) => number === result);
  const others = results.filter((entry) => entry !== shown && entry.state === "done");
  return (
    <Card compact title="About this result">
      <DefinitionList
        items={[
          { label: "Term", value: window.term },
          { label: "Checked", value: shown?.finishedAt && formatDateTime(shown.finishedAt) },
          { label: "Rules version", value: shown?.rulesVersion },
          { label: "Reports and SQL views", value: catchingUp && "Catching up with this version" },
          { label: "Nothing to report", value: nothingToReport.join(", ") },
          {
            label: "Other results",
            value: others.length > 0 && (
              <ul className="space-y-2">
                {others.map(({ number, current, state, verdict, finishedAt }) => (
                  <li key={number} className="flex flex-wrap items-center gap-x-2">
                    <TextLink href={submissionPath(id, "", { result: !current && number })}>
                      Result {number}
                      {current && " (current)"}
                    </TextLink>
                    <JobTag state={state} verdict={verdict} />
                    <span className="text-muted">{finishedAt && formatDateTime(finishedAt)}</span>
                  </li>
                ))}
              </ul>
            ),
          },
        ]}
      />
    </Card>
  );
}
