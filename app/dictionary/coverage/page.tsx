import type { ReactElement } from "react";
import { CoverageTable } from "@/components/dictionary/coverage-table";
import { DictionaryHeader } from "@/components/dictionary/dictionary-header";
import { Alert, readQuery, type SearchParams, Section } from "@/components/ui";
import { publishedRules, rulesOfResult } from "@/lib/features/rule-sets";

export const metadata = { title: "What is not checked" };

export default async function CoveragePage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const { rules: version } = readQuery(await searchParams);
  // A set that was only ever used on the command line is not stored here.
  const asked = version ? await rulesOfResult({ rulesVersion: version }).catch(() => []) : [];
  const chosen = asked.filter(({ state }) => version?.startsWith(`${state.toLowerCase()}-`));
  return (
    <>
      <DictionaryHeader />
      {version && chosen.length === 0 && (
        <Alert>These are the rules now in use. The link was for another version.</Alert>
      )}
      <p className="max-w-3xl text-muted">
        Where a record type gets only some of the state’s published edits, the state may reject a record that is
        accepted here. Its layout and key are always checked.
      </p>
      {(chosen.length > 0 ? chosen : await publishedRules()).map((ruleSet) => (
        <Section key={ruleSet.state} title={ruleSet.name} description={`Rules version ${ruleSet.rulesVersion}`}>
          <CoverageTable ruleSet={ruleSet} />
        </Section>
      ))}
    </>
  );
}
