import { notFound } from "next/navigation";
import { Suspense, type ReactElement } from "react";
import { Comparison } from "@/components/submissions/comparison";
import { submissionPath } from "@/components/submissions/paths";
import { ResultNotices } from "@/components/submissions/result-notices";
import { EmptyState, FilterForm, Loading, Section, SelectField, formatDateTime, readQuery } from "@/components/ui";
import { orNotFound } from "@/lib/runtime/http/next";
import { compareVersions } from "@/lib/features/results/queries/compare-versions";
import { listVersions, nameVersion } from "@/lib/features/submissions/list-versions";
import { loadSubmission, rulesOfShown, type SubmissionPageProps } from "../load-submission";

export const metadata = { title: "Compare versions" };

export default async function ComparePage({ params, searchParams }: SubmissionPageProps): Promise<ReactElement> {
  const { actor, submission } = await loadSubmission((await params).id);
  const { id } = submission;
  if (!submission.verdict || submission.prunedAt) return <ResultNotices submission={submission} />;

  const query = readQuery(await searchParams);
  const versions = await listVersions(actor, id);
  const others = versions.filter((version) => version.id !== id && version.verdict && !version.pruned);
  const earlier = others.filter(({ createdAt }) => createdAt <= submission.createdAt);
  const previous =
    earlier.find(({ sender }) => sender.id === submission.organization.id) ?? earlier[0] ?? others.at(-1);
  const other = query.with ? (others.find((version) => version.id === query.with) ?? notFound()) : previous;
  if (!other) {
    return (
      <EmptyState title="There is no other version to compare with">
        After the next upload, this page shows which findings were fixed, which are new and which remain.
      </EmptyState>
    );
  }

  const chosen = { ...query, with: other.id };
  // An edit that only one of the versions has is worded by the rules that judged that one.
  const rules = [
    ...(await rulesOfShown(submission)),
    ...(await rulesOfShown((await loadSubmission(other.id)).submission)),
  ];
  const names = Object.fromEntries(versions.map((version) => [version.id, nameVersion(version, versions)]));
  const options = others.map((version) => ({
    value: version.id,
    label: `${names[version.id]}, ${formatDateTime(version.createdAt)}`,
  }));
  return (
    <Section
      title="Compare versions"
      description="Findings are matched by their edit and their record’s key, so lines that moved do not count as changes."
    >
      <FilterForm key={other.id} path={submissionPath(id, "compare")} label="Versions to compare">
        <SelectField
          name="with"
          label={`Compare version ${submission.version} with`}
          defaultValue={other.id}
          options={options}
        />
      </FilterForm>
      <Suspense key={JSON.stringify(chosen)} fallback={<Loading>Comparing…</Loading>}>
        <Comparison
          rules={rules}
          id={id}
          query={chosen}
          names={names}
          comparison={orNotFound(compareVersions(actor, id, chosen))}
        />
      </Suspense>
    </Section>
  );
}
