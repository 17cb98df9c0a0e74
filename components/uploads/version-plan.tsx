import type { ReactElement } from "react";
import { Disclosure, Tag, fold, type Tone } from "@/components/ui";
import type { planVersion, Fate } from "./plan-version";

interface VersionPlanProps {
  plan: ReturnType<typeof planVersion>;
  /** Before any file is chosen, a required one is only awaited. */
  started: boolean;
}

const TAGS: Record<Fate, { tone: Tone; label: string }> = {
  new: { tone: "success", label: "Chosen" },
  kept: { tone: "info", label: "Kept" },
  "nothing to report": { tone: "neutral", label: "Nothing to report" },
  missing: { tone: "warning", label: "Not found" },
  "left out": { tone: "warning", label: "Left out" },
};

const ROOM = 8;

export function VersionPlan({ plan, started }: VersionPlanProps): ReactElement {
  if (plan.length === 0)
    return <p className="text-sm text-muted">This window requires no particular file. Send those that you have.</p>;
  const { shown, folded } = fold(plan, ROOM, ({ fate }) => fate !== "kept");
  return (
    <>
      <Fates plan={shown} started={started} />
      {folded.length > 0 && (
        <Disclosure summary={`${folded.length} more files`}>
          <Fates plan={folded} started={started} />
        </Disclosure>
      )}
    </>
  );
}

function Fates({ plan, started }: VersionPlanProps): ReactElement {
  return (
    <ul className="divide-y divide-line text-sm">
      {plan.map(({ code, name, fate }) => (
        <li key={code} className="flex items-start justify-between gap-3 py-2 first:pt-0 last:pb-0">
          <span className="min-w-0">
            <span className="font-semibold">{code}</span> {name}
          </span>
          {fate === "missing" && !started ? <Tag>Required</Tag> : <Tag tone={TAGS[fate].tone}>{TAGS[fate].label}</Tag>}
        </li>
      ))}
    </ul>
  );
}
