import type pg from "pg";
import type { RecordType } from "@/lib/engine/rules/model";
import { findElement, getCollection, getRecordType } from "@/lib/engine/rules/lookup";
import { readRecords, type ResultParts } from "@/lib/features/results/read-records";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { pseudonymBytes } from "@/lib/platform/crypto/pseudonyms";
import type { Transaction } from "@/lib/platform/db/client";
import { withSharedTransaction } from "@/lib/platform/db/with-shared-transaction";
import { getDictionary } from "@/lib/states";
import { hasView, openElements } from "./define-views";
import { ROW_END, SEPARATOR, valueWriter } from "./typed-value";

const TIME_LIMIT_MS = 30 * 60_000;
const ROWS_PER_INSERT = 10_000;

/**
 * Copies the open elements of the result that stands for a college in a window into the plain rows that the SQL views
 * read. It is one transaction, so the views show the version before until this one is whole.
 */
export function fillViews(windowId: string, organizationId: string, signal?: AbortSignal): Promise<void> {
  const where = { windowId, organizationId };
  return withSharedTransaction(TIME_LIMIT_MS, async (tx, connection) => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`views ${windowId} ${organizationId}`}, 0))`;
    const reporting = await tx.reporting.findFirst({ where, include: { window: true, organization: true } });
    const shown = await tx.viewPart.findFirst({ where });
    if (shown?.resultId === reporting?.acceptedResultId) return;
    if (shown) await removePart(tx, shown.id);
    if (!reporting?.acceptedResultId) return;

    const { acceptedResultId: resultId, window, organization } = reporting;
    const result = await tx.result.findUniqueOrThrow({ where: { id: resultId }, select: { rulesVersion: true } });
    const rules = await rulesOfResult(result, tx);
    const collection = getCollection(rules, window.collection);
    const { calendar } = getDictionary(collection.state);
    const now = calendar.order(window.term);
    const shownOf = collection.records
      .map((code) => getRecordType(rules, code))
      .filter(hasView)
      .map((type) => {
        // Outside the terms in which it is collected, an element is not checked, and may hold anything.
        const inForce = openElements(type).filter(
          ({ from, until }) => (!from || calendar.order(from) <= now) && (!until || now < calendar.order(until)),
        );
        return { type, ids: inForce.map(({ id }) => id) };
      });
    const places = Object.fromEntries(
      shownOf.flatMap(({ type, ids }) => ids.map((id, index) => [`${type.code}.${id}`, index + 1])),
    );
    const part = await tx.viewPart.create({ data: { ...where, resultId, places }, select: { id: true } });
    for (const { type, ids } of shownOf) {
      await insertRows(connection, part.id, { resultId, colleges: [organization.code] }, type, ids, signal);
    }
  });
}

async function removePart(tx: Transaction, id: number): Promise<void> {
  await tx.$executeRaw`DELETE FROM "ViewRow" WHERE "partId" = ${id}`;
  await tx.viewPart.delete({ where: { id } });
}

async function insertRows(
  connection: pg.ClientBase,
  partId: number,
  parts: ResultParts,
  type: RecordType,
  ids: string[],
  signal?: AbortSignal,
): Promise<void> {
  let [people, lines]: string[][] = [[], []];
  const writers = ids.map((id) => valueWriter(type, findElement(type, id)!));
  let inserting: Promise<unknown> = Promise.resolve();
  async function send(): Promise<void> {
    const hex = pseudonymBytes(people).toString("hex");
    const pseudonyms = people.map((person, index) => (person ? hex.slice(32 * index, 32 * index + 32) : "NULL"));
    const values = [partId, type.code, `{${pseudonyms.join()}}`, lines.join(ROW_END) + ROW_END, ROW_END];
    [people, lines] = [[], []];
    await inserting;
    inserting = connection.query(
      `INSERT INTO "ViewRow" ("partId", record, person, values)
       SELECT $1, $2, unnest($3::uuid[]), unnest(trim_array(string_to_array($4, $5), 1))`,
      values,
    );
    inserting.catch(() => {});
  }

  try {
    for await (const batch of readRecords(parts, type, ids)) {
      signal?.throwIfAborted();
      for (const { stands, person, row } of batch) {
        if (!stands) continue;
        people.push(person ?? "");
        lines.push(ids.map((id, index) => writers[index](row[id])).join(SEPARATOR));
      }
      if (lines.length >= ROWS_PER_INSERT) await send();
    }
    if (lines.length > 0) await send();
  } finally {
    await inserting;
  }
}
