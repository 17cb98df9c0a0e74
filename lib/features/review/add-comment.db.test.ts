import { expect, test } from "vitest";
import type { Actor } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import { addComment } from "./add-comment";
import { getThread } from "./get-thread";
import { requestWaiver } from "./request-waiver";
import { noticesOf, OUT_OF_STATE, startTerm } from "./testing/term";

async function textsFor(actor: Actor, submissionId: string) {
  return (await getThread(actor, submissionId)).comments.map(({ text }) => text);
}

test("a conversation carries on through later versions, and tells the other side", async () => {
  const { college, reviewer, send } = await startTerm();
  await addComment(college, (await send(college)).id, { text: "Is this right?" });
  const { id } = await send(college);
  await addComment(reviewer, id, { text: "Yes." });

  expect(await textsFor(college, id)).toEqual(["Is this right?", "Yes."]);
  for (const person of [college, reviewer]) {
    expect((await noticesOf(person)).filter(({ subject }) => subject.startsWith("New message"))).toHaveLength(1);
  }
});

test("in a district's set a college reads and writes only its own conversation", async () => {
  const { college, district, reviewer, send } = await startTerm();
  const { id } = await send(district);
  await addComment(reviewer, id, { text: "For the district." });
  await addComment(reviewer, id, { text: "For 862.", college: "862" });
  await addComment(college, id, { text: "From 861." });

  expect(await textsFor(college, id)).toEqual(["From 861."]);
  expect(await textsFor(district, id)).toEqual(["For the district.", "For 862.", "From 861."]);
  await expect(addComment(college, id, { text: "Hello.", college: "862" })).rejects.toMatchObject({ status: 404 });
});

test("typed text is masked when shown, and is nowhere in clear in the database", async () => {
  const { college, reviewer, send } = await startTerm();
  const { id } = await send(college, { outOfStateShare: 0.4 });
  const text = "Quokka 523-44-9876 and 523449876, or 523/44/9876, took CCC000624566.";
  await addComment(college, id, { text });
  await requestWaiver(college, id, { edit: OUT_OF_STATE, reason: text });

  expect(await textsFor(reviewer, id)).toEqual([
    "Quokka *********** and *********, or 523/44/9876, took CCC000624566.",
  ]);
  const [{ rows }] = await db().$queryRaw<{ rows: string }[]>`
    SELECT concat((SELECT string_agg(encode("sealedText", 'escape'), '') FROM "Comment"),
      (SELECT string_agg(encode("sealedReason", 'escape'), '') FROM "Waiver"),
      (SELECT json_agg(n) FROM "Notice" n), (SELECT json_agg(a) FROM "AuditEntry" a)) AS rows`;
  expect(rows).toContain("Wrote a message");
  expect(rows).not.toMatch(/Quokka|523\D?44\D?9876/);
});
