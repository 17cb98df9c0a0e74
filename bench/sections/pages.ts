import { organizationIdOf } from "@/lib/access";
import { db } from "@/lib/platform/db/client";
import type { Result } from "@/lib/platform/db/generated/client";
import { FINDINGS } from "@/lib/features/results/blocks/lists";
import { findRows } from "@/lib/features/results/blocks/read-blocks";
import type { VersionComparison } from "@/lib/features/results/queries/compare-versions";
import { expectRight } from "../expect-right";
import { median, percentile, timed } from "../measure";
import { send, tokenFor, untilVerdict, type Portal } from "../portal";
import { note, formatCount, sayMegabytes, saySeconds, type Figure } from "../report";
import { COLLEGE, type TermSet, type TermSets } from "../term-sets";
import { Visitor } from "../visitor";
import { filesOf } from "@/lib/features/results/result-files";

const REQUESTS = 40;
const WARM_UP = 3;
const PAGE_SECONDS = 0.2;
const FIRST_BYTE_SECONDS = 1;
const ABSENT_NAMES = ["rivera", "nguyen", "ana okafor", "smith engl100"];

/** An address, and a text that its page must show. */
type Request = [path: string, expected: string];

/** The pages of a submission with an error on every record of the large term, from just after its verdict. */
export async function benchPages(sets: TermSets, portal: Portal): Promise<Figure[]> {
  const set = sets.large("every-record");
  note("Storing the findings that the pages will read");
  const earlier =
    (await db().result.findFirst({ where: { verdict: "rejected", recordCount: set.records } })) ??
    (await store(portal, set));
  const result = await store(portal, sets.reversed(set));
  const staff = await Visitor.signIn(portal, { role: "staff", organizationId: organizationIdOf("CA", COLLEGE) });
  const reviewer = await Visitor.signIn(portal, { role: "reviewer", states: ["CA"] });
  const stored = (await db().findingGroup.aggregate({ where: { resultId: result.id }, _sum: { count: true } }))._sum
    .count!;

  note(`Reading pages over ${formatCount(stored)} findings`);
  const figures: Figure[] = [{ measure: "Findings stored for the pages below", result: formatCount(stored) }];
  for (const [measure, requests] of Object.entries(await planRequests(result, stored, set))) {
    figures.push(await visit(measure, staff, requests));
  }
  const api = `/api/v1/submissions/${result.submissionId}`;
  return [
    ...figures,
    await visit("State board", reviewer, [[`/review/${portal.windowId}`, "Rejected"]]),
    await compare(staff, `${api}/compare?with=${earlier.submissionId}`, stored),
    await download(staff, `${api}/findings.csv`, stored),
  ];
}

async function store(portal: Portal, set: TermSet): Promise<Result> {
  const id = await send(portal, await tokenFor(COLLEGE), set);
  await untilVerdict(id);
  return expectRight(id, set);
}

async function planRequests(result: Result, stored: number, set: TermSet): Promise<Record<string, Request[]>> {
  const resultId = result.id;
  const groups = await db().findingGroup.findMany({ where: { resultId }, orderBy: { count: "desc" } });
  const samples = await findRows({ resultId, list: FINDINGS }, spread(stored - 100));
  const ofStudents = samples.filter(({ label }) => label.includes("*"));
  const lastFour = (label: string): string => /\*(\d{4})/.exec(label)![1];
  const chosen = spread(groups.length).map((index) => groups[index]);
  const page = `/submissions/${result.submissionId}`;
  const list = (name: string, query: Record<string, string>, expected = `${page}/records/`): Request => [
    `${page}/${name}?${new URLSearchParams(query).toString()}`,
    expected,
  ];
  const anyFinding = "Findings</caption>";
  const middle = Math.floor(stored / 2);
  const files = filesOf(result);
  return {
    "Submission page": [[page, formatCount(set.records)]],
    "Findings, any page": samples.map(({ position }) => list("findings", { after: String(position) })),
    "Findings by edit": chosen.map(({ edit }) => list("findings", { edit }, anyFinding)),
    "Findings by element": chosen.map(({ elements }) => list("findings", { element: elements[0] ?? "" }, anyFinding)),
    "Findings by file and severity, from the middle": samples.map(({ fileIndex, position }) =>
      list("findings", {
        file: files[fileIndex!].name,
        severity: "error",
        [position > middle ? "after" : "before"]: String(middle),
      }),
    ),
    "Findings, searched by the last four of an id": ofStudents.map(({ label }) =>
      list("findings", { q: lastFour(label) }),
    ),
    "Findings, searched for a name that is not there": ABSENT_NAMES.map((q) =>
      list("findings", { q }, "No finding matches"),
    ),
    "Records, searched by the last four of an id": ofStudents.map(({ record, label }) =>
      list("records", { record: record!, q: lastFour(label) }),
    ),
    "Record view": samples.map(({ record, ordinal, edit }) => [`${page}/records/${record}/${ordinal}`, edit]),
  };
}

/** Evenly spaced, from the first to the last. */
function spread(count: number): number[] {
  return Array.from({ length: REQUESTS }, (_, step) => Math.floor(((count - 1) * step) / (REQUESTS - 1)));
}

async function visit(measure: string, visitor: Visitor, requests: Request[]): Promise<Figure> {
  const times: number[] = [];
  for (let count = 0; count < WARM_UP; count++) await visitor.secondsFor(...requests[0]);
  for (let count = 0; count < REQUESTS; count++)
    times.push(await visitor.secondsFor(...requests[count % requests.length]));
  const p95 = percentile(times, 95);
  return {
    measure,
    result: `median ${saySeconds(median(times))}, p95 ${saySeconds(p95)}`,
    target: { text: `under ${saySeconds(PAGE_SECONDS)}`, met: p95 < PAGE_SECONDS },
  };
}

/** The versions differ only in the order of their lines, so every finding must remain. */
async function compare(visitor: Visitor, path: string, stored: number): Promise<Figure> {
  const read = async (query: string): Promise<VersionComparison> =>
    (await visitor.get(path + query)).json() as Promise<VersionComparison>;
  const first = await timed(() => read(""));
  const { totals } = first.value;
  if (totals.remaining !== stored || totals.fixed + totals.new > 0)
    throw new Error(`All ${stored} findings should remain, but the comparison gives ${JSON.stringify(totals)}.`);
  const later = await timed(() => read(`&after=${Math.floor(stored / 2)}`));
  return {
    measure: "Comparison with the same term, its lines reversed",
    result: `every finding matched in ${saySeconds(first.seconds)}; a later page in ${saySeconds(later.seconds)}`,
  };
}

async function download(visitor: Visitor, path: string, stored: number): Promise<Figure> {
  const start = performance.now();
  let firstByte: number | undefined;
  let [bytes, lines] = [0, 0];
  const { seconds } = await timed(async () => {
    for await (const piece of (await visitor.get(path)).body as AsyncIterable<Uint8Array>) {
      firstByte ??= (performance.now() - start) / 1000;
      bytes += piece.length;
      const text = Buffer.from(piece.buffer, piece.byteOffset, piece.length);
      for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lines++;
    }
  });
  if (lines !== stored + 1) throw new Error(`The download has ${lines} lines for ${stored} findings.`);
  return {
    measure: "Download of the findings as CSV",
    result: `first byte in ${saySeconds(firstByte!)}; ${sayMegabytes(bytes)} in ${saySeconds(seconds)}`,
    target: { text: `first byte within ${saySeconds(FIRST_BYTE_SECONDS)}`, met: firstByte! < FIRST_BYTE_SECONDS },
  };
}
