import type { ReactElement, ReactNode } from "react";
import { ProgressBar, Section, formatCount, formatNumber } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { rankCauses, type EditTotal } from "@/lib/features/results/queries/edit-totals";
import { findEdit } from "@/lib/engine/validation/catalog";
import { EditLink } from "./edit-name";
import type { FindingsLink } from "./findings-link";
import { ValueTally } from "./value-tally";

const SHOWN = 5;

interface FixFirstProps {
  rules: Rulebook;
  edits: readonly EditTotal[];
  rejected: number;
  FindingsLink?: FindingsLink;
  /** What an edit's errors cost in funding, or with no edit, what they all do. */
  costOf?(edit?: string): ReactNode;
}

export function FixFirst({ rules, edits, rejected, FindingsLink, costOf }: FixFirstProps): ReactElement | null {
  const causes = rankCauses(edits).slice(0, SHOWN);
  if (causes.length === 0) return null;
  return (
    <Section title="Fix these first" description="Ranked by the rejected records that each fix would clear on its own.">
      <ol className="divide-y divide-line rounded-lg border border-line bg-surface">
        {causes.map(({ edit, count, clears, tally }, index) => (
          <li
            key={edit}
            className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-4 gap-y-2 p-4 md:grid-cols-[auto_minmax(0,1fr)_12rem]"
          >
            <span
              aria-hidden="true"
              className="grid size-7 place-items-center rounded-full bg-brand-dark text-sm font-bold text-white"
            >
              {index + 1}
            </span>
            <div>
              <p className="text-[0.9375rem] font-semibold">{findEdit(rules, edit)?.rule}</p>
              <ValueTally tally={tally} />
              <p className="text-sm text-muted">{findEdit(rules, edit)?.fix}</p>
              {costOf?.(edit)}
              <EditLink edit={edit} />
            </div>
            <div className="col-start-2 space-y-2 text-sm md:col-start-3">
              <ProgressBar
                label={`Clears ${formatNumber(clears)} of ${formatNumber(rejected)}`}
                fraction={clears / rejected}
              />
              {FindingsLink && (
                <p>
                  <FindingsLink filter={{ edit, severity: "error" }}>
                    See {formatCount(count, "finding")}
                    <span className="sr-only"> of {edit}</span>
                  </FindingsLink>
                </p>
              )}
            </div>
          </li>
        ))}
      </ol>
      {costOf?.()}
    </Section>
  );
}
