import type { Banner } from "@/components/submissions/verdict-panel";
import { formatDateTime } from "@/lib/shared/days";
import type { VersionState } from "./describe-state";
import { Quote } from "./quote";
import { STAGE_STYLES } from "./status-tag";

/** What the verdict's panel says of a version's present state: the reviewer's reason, and the next step. */
export function bannerOf({ stage, title, tone, parts, next }: VersionState): Banner {
  const decided = parts.flatMap(({ certified }) => (certified?.comment ? certified : []));
  // One decision on several colleges leaves the same comment for each.
  const reasons = [...new Map(decided.map((certified) => [certified.comment, certified])).values()];
  return {
    title,
    tone,
    ...(stage && STAGE_STYLES[stage]),
    reason: reasons.map(({ comment, deciderName, decidedAt }) => (
      <Quote key={comment} source={`${deciderName} wrote on ${formatDateTime(decidedAt!)}`}>
        {comment}
      </Quote>
    )),
    next,
  };
}
