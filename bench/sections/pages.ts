import type { VersionComparison } from "@/lib/features/results/queries/compare-versions";
import type { FindingsPage } from "@/lib/features/results/queries/list-findings";
import type { StoredSummary } from "@/lib/features/results/queries/get-summary";
import { emailOf, REVIEWER } from "../lab";
import { faultyVersions } from "../large-versions";
import { median, percentile, spread, timed } from "../measure";
import type { Portal } from "../portal";
import { atMost, note, formatCount, sayMegabytes, saySeconds, type Figure } from "../report";
import { COLLEGE, type TermSets } from "../term-sets";
import { Visitor } from "../visitor";

const REQUESTS = 40;
const WARM_UP = 3;
const PAGE_SECONDS = 0.15;
const SEARCH_SECONDS = 1;
const FIRST_BYTE_SECONDS = 1;
const ABSENT_NAMES = ["rivera", "nguyen", "ana okafor", "smith engl100"];
const SHORT_SEARCHES = ["zq", "~", "jj", "987", "7 qx"];
const ANY_FINDING = "Findings</caption>";
const SEARCHED = /Findings<\/caption>|No finding matches/;

/** An address, and a text that its page must show. */
type Request = [path: string, expected: string | RegExp];

/** The pages of a submission with an error on every record of the large term. */
export async function benchPages(sets: TermSets, portal: Portal): Promise<Figure[]> {
  const { isEarlier } = portal.release;
  const versions = await faultyVersions(sets, portal, isEarlier ? 1 : 2);
  const [page, api] = ["", "/api/v1"].map((base) => `${base}/submissions/${versions.at(-1)}`);
  const [staff, reviewer] = [await Visitor.signIn(portal, emailOf(COLLEGE)), await Visitor.signIn(portal, REVIEWER)];
  const { groups } = (await staff.json<StoredSummary>(api)).colleges[0];
  const stored = groups.reduce((sum, { count }) => sum + count, 0);
  const samples = [];
  for (const after of spread(REQUESTS, stored - 100)) {
    samples.push((await staff.json<FindingsPage>(`${api}/findings?after=${after}&pageSize=1`)).findings[0]);
  }

  const ofStudents = samples.filter(({ label }) => /\*\d{4}/.test(label));
  const lastFour = (label: string): string => /\*(\d{4})/.exec(label)![1];
  const middle = Math.floor(stored / 2);
  const list = (name: string, query: Record<string, string>, expected: Request[1] = `${page}/records/`): Request => [
    `${page}/${name}?${new URLSearchParams(query).toString()}`,
    expected,
  ];
  const pages: Record<string, Request[]> = {
    "Submission page": [[page, formatCount(sets.large("every-record").records)]],
    "Findings, any page": samples.map(({ position }) => list("findings", { after: String(position) })),
    "Findings by edit": spread(REQUESTS, groups.length).map((at) =>
      list("findings", { edit: groups[at].edit }, ANY_FINDING),
    ),
    "Findings by element": samples.map(({ elements }) => list("findings", { element: elements[0] ?? "" })),
    "Findings by file and severity, from the middle": samples.map(({ file, position, severity }) =>
      list("findings", { file: file!, severity, [position > middle ? "after" : "before"]: String(middle) }),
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

  note(`Reading pages over ${formatCount(stored)} findings`);
  const figures: Figure[] = [{ measure: "Findings stored for the pages below", result: formatCount(stored) }];
  for (const [measure, requests] of Object.entries(pages)) figures.push(await visit(measure, staff, requests));
  const short = SHORT_SEARCHES.map((q) => list("findings", { q }, SEARCHED));
  figures.push(
    await visit("State board", reviewer, [[`/review/${portal.windowId}`, "Rejected"]]),
    await search("Findings, searched for one to three characters", staff, short),
  );
  if (isEarlier) return figures;
  return [
    ...figures,
    await search("Findings, searched for common words that no one finding has", staff, [
      list("findings", { q: "units grade date" }, SEARCHED),
    ]),
    await search("Records with a value that none has", staff, [
      list("records", { element: "SX04", value: "QQQ" }, "No record matches"),
    ]),
    await compare(staff, `${api}/compare?with=${versions[0]}`, stored),
    await download(staff, `${api}/findings.csv`, stored),
  ];
}

async function visit(measure: string, visitor: Visitor, requests: Request[]): Promise<Figure> {
  const times: number[] = [];
  for (let count = 0; count < WARM_UP; count++) await visitor.secondsFor(...requests[0]);
  for (let count = 0; count < REQUESTS; count++)
    times.push(await visitor.secondsFor(...requests[count % requests.length]));
  const p95 = percentile(times, 95);
  const result = `median ${saySeconds(median(times))}, p95 ${saySeconds(p95)}`;
  return { measure, result, target: atMost(p95, PAGE_SECONDS, saySeconds) };
}

/** Those that may have to read every block, once each. */
async function search(measure: string, visitor: Visitor, requests: Request[]): Promise<Figure> {
  let slowest = 0;
  for (const request of requests) slowest = Math.max(slowest, await visitor.secondsFor(...request));
  return { measure, result: `at worst ${saySeconds(slowest)}`, target: atMost(slowest, SEARCH_SECONDS, saySeconds) };
}

/** The versions differ only in the order of their lines, so every finding must remain. */
async function compare(visitor: Visitor, path: string, stored: number): Promise<Figure> {
  const read = (query: string): Promise<VersionComparison> => visitor.json(path + query);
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
