import { organizationIdOf } from "@/lib/access";
import { db } from "@/lib/db/client";
import { percentile, timed } from "../measure";
import { send, tokenFor, untilVerdict, type Portal } from "../portal";
import { note, sayCount, sayMegabytes, saySeconds, type Figure } from "../report";
import { COLLEGE, type TermSets } from "../term-sets";
import { Visitor } from "../visitor";

const REQUESTS = 40;
const WARM_UP = 2;
const PAGE_SECONDS = 0.2;
const FIRST_BYTE_SECONDS = 1;

/** The pages of a submission with an error on every record of the large term, from just after its verdict. */
export async function benchPages(sets: TermSets, portal: Portal): Promise<Figure[]> {
  const set = sets.large("every-record");
  note("Storing the findings that the pages will read");
  const id = await send(portal, await tokenFor(COLLEGE), set);
  const { id: resultId } = await untilVerdict(id, set);
  const staff = await Visitor.signIn(portal, { role: "staff", organizationId: organizationIdOf("CA", COLLEGE) });
  const reviewer = await Visitor.signIn(portal, { role: "reviewer", states: ["CA"] });

  const stored = await db().finding.count({ where: { resultId } });
  const groups = await db().findingGroup.findMany({ where: { resultId }, orderBy: { count: "desc" } });
  const spread = (count: number, pick: (at: number) => string): string[] =>
    Array.from({ length: REQUESTS }, (_, step) => pick(Math.floor(((count - 1) * step) / (REQUESTS - 1))));
  const page = `/submissions/${id}`;
  const findings = (query: Record<string, string>): string =>
    `${page}/findings?${new URLSearchParams(query).toString()}`;
  const middle = String(Math.floor(stored / 2));
  const samples = await db().finding.findMany({
    where: { resultId, position: { in: spread(stored - 100, String).map(Number) } },
  });
  const visits: [string, Visitor, string[]][] = [
    ["Submission page", staff, [page]],
    ["Findings, any page", staff, spread(stored, (at) => findings({ after: String(at) }))],
    ["Findings by edit", staff, spread(groups.length, (at) => findings({ edit: groups[at].edit }))],
    ["Findings by element", staff, spread(groups.length, (at) => findings({ element: groups[at].elements[0] ?? "" }))],
    [
      "Findings by file and severity, from the middle",
      staff,
      set.files.flatMap(({ name }) =>
        ["error", "warning"].map((severity) => findings({ file: name, severity, after: middle })),
      ),
    ],
    [
      "Findings, searched for one student",
      staff,
      samples
        .flatMap(
          ({ label }) =>
            /\*(\d{4})/
              .exec(label)
              ?.slice(1)
              .map((q) => findings({ q })) ?? [],
        )
        .slice(0, 10),
    ],
    [
      "Record view",
      staff,
      samples.flatMap(({ record, ordinal }) => (ordinal ? `${page}/records/${record}/${ordinal}` : [])),
    ],
    ["State board", reviewer, [`/review/${portal.windowId}`]],
  ];

  note(`Reading pages over ${sayCount(stored)} findings`);
  const figures: Figure[] = [{ measure: "Findings stored for the pages below", result: sayCount(stored) }];
  for (const [measure, visitor, paths] of visits) figures.push(await visit(measure, visitor, paths));
  return [...figures, await download(staff, `/api/v1${page}/findings.csv`)];
}

async function visit(measure: string, visitor: Visitor, paths: string[]): Promise<Figure> {
  const times: number[] = [];
  for (let request = 0; request < WARM_UP; request++) await visitor.secondsFor(paths[0]);
  for (let request = 0; request < REQUESTS; request++)
    times.push(await visitor.secondsFor(paths[request % paths.length]));
  const p95 = percentile(times, 95);
  return {
    measure,
    result: `p95 ${saySeconds(p95)}`,
    target: { text: `under ${saySeconds(PAGE_SECONDS)}`, met: p95 < PAGE_SECONDS },
  };
}

async function download(visitor: Visitor, path: string): Promise<Figure> {
  const start = performance.now();
  let firstByte: number | undefined;
  let bytes = 0;
  const { seconds } = await timed(async () => {
    for await (const piece of (await visitor.get(path)).body as AsyncIterable<Uint8Array>) {
      firstByte ??= (performance.now() - start) / 1000;
      bytes += piece.length;
    }
  });
  return {
    measure: "Download of the findings as CSV",
    result: `first byte in ${saySeconds(firstByte!)}; ${sayMegabytes(bytes)} in ${saySeconds(seconds)}`,
    target: { text: `first byte within ${saySeconds(FIRST_BYTE_SECONDS)}`, met: firstByte! < FIRST_BYTE_SECONDS },
  };
}
