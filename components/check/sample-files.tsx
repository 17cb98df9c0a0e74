import type { ReactElement } from "react";
import { Card, DownloadLink } from "@/components/ui";
import { describeTerm, getCollection } from "@/lib/states";
import { type Sample, samplePath } from "./sample-path";

type SampleSet = Omit<Sample, "kind">;

function SampleLinks(set: SampleSet): ReactElement {
  const subject = <span className="sr-only"> {getCollection(set.collection).name}</span>;
  return (
    <div className="flex flex-wrap gap-2">
      <DownloadLink small href={samplePath({ ...set, kind: "mistakes" })}>
        With mistakes{subject}
      </DownloadLink>
      <DownloadLink small href={samplePath({ ...set, kind: "clean" })}>
        Clean{subject}
      </DownloadLink>
    </div>
  );
}

/** For one window's upload page. */
export function SampleFiles(set: SampleSet): ReactElement {
  return (
    <Card
      compact
      title="Sample files"
      description="Made-up records for this college and term, as a ZIP that you can upload as it is."
    >
      <SampleLinks {...set} />
    </Card>
  );
}

/** The reporters and terms are those of the demo, so that these can be uploaded there too. */
const SETS: readonly SampleSet[] = [
  { collection: "ca-term", reporter: "861", term: "267" },
  { collection: "ca-annual", reporter: "861", term: "260" },
  { collection: "ca-employee", reporter: "861", term: "269" },
  { collection: "wa-student", reporter: "080", term: "C672" },
  { collection: "wa-wabers", reporter: "080", term: "C672" },
];

export function AllSampleFiles(): ReactElement {
  return (
    <Card title="No files at hand?" description="These ZIPs hold made-up records. Drop one in as it is.">
      <ul className="divide-y divide-line">
        {SETS.map((set) => (
          <li
            key={set.collection}
            className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 py-3 first:pt-0 last:pb-0"
          >
            <div>
              <p className="font-medium">{getCollection(set.collection).name}</p>
              <p className="text-sm text-muted">
                College {set.reporter}, {describeTerm(set.collection, set.term)}
              </p>
            </div>
            <SampleLinks {...set} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
