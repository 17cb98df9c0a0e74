import type { ReactElement } from "react";
import { DICTIONARY_CRUMB } from "@/components/dictionary/dictionary-header";
import { DifferenceList } from "@/components/rule-sets/difference-list";
import {
  Card,
  DefinitionList,
  DownloadLink,
  formatDateTime,
  PageHeader,
  readQuery,
  type SearchParams,
  TextLink,
} from "@/components/ui";
import { getRuleSet } from "@/lib/features/rule-sets/get-rule-set";
import { ruleFilePath, ruleSetPath } from "@/lib/features/rule-sets/paths";
import { orNotFound } from "@/lib/runtime/http/next";

export const metadata = { title: "Rule set" };

export default async function RuleSetPage({
  params,
  searchParams,
}: {
  params: Promise<{ version: string }>;
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const set = await orNotFound(getRuleSet((await params).version, readQuery(await searchParams).since));
  const { version, baseVersion, since, differences } = set;
  return (
    <>
      <PageHeader
        breadcrumbs={[DICTIONARY_CRUMB]}
        title={set.name}
        description={baseVersion ? "Rules that the state has published here." : "Rules as they came with Termgate."}
        actions={baseVersion && <DownloadLink href={ruleFilePath(version, "yaml")}>Rule file</DownloadLink>}
      />
      <Card>
        <DefinitionList
          items={[
            { label: "Version", value: <code>{version}</code> },
            { label: baseVersion ? "Published" : "Installed", value: formatDateTime(set.publishedAt) },
            {
              label: "Compared with",
              value: since && (
                <TextLink href={ruleSetPath(since.version)}>
                  {since.name} ({since.version})
                </TextLink>
              ),
            },
          ]}
        />
      </Card>
      {since && (
        <Card title="What changed">
          {differences.length > 0 ? <DifferenceList differences={differences} /> : <p>The two ask for the same.</p>}
        </Card>
      )}
    </>
  );
}
