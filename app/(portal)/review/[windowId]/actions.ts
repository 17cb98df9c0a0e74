"use server";

import { remindColleges, type Reminders } from "@/lib/features/review/board/remind-colleges";
import { runAction, type FormState } from "@/lib/runtime/http/next";
import { formatCount } from "@/lib/shared/format";

const NAMED = 5;

export async function remind(_: FormState, form: FormData): Promise<FormState> {
  return runAction("review:remind", form, async (actor, { windowId, college, colleges = [college], message }) => {
    const outcome = await remindColleges(actor, String(windowId), { colleges, message });
    const { reminded, skipped } = outcome;
    const reasons = [...new Set(skipped.map(({ reason }) => reason))].map(
      (reason) => `Not sent to ${nameColleges(skipped.filter((one) => one.reason === reason))}. ${reason}`,
    );
    if (reminded.length === 0) return { error: reasons.join(" ") || "No college is late." };
    return [`Reminded ${nameColleges(reminded)}.`, ...reasons].join(" ");
  });
}

function nameColleges(colleges: Reminders["reminded"]): string {
  return colleges.length > NAMED
    ? formatCount(colleges.length, "college")
    : colleges.map(({ name }) => name).join(", ");
}
