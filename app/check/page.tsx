import type { ReactElement } from "react";
import { LocalCheck } from "@/components/check/local-check";
import { AllSampleFiles } from "@/components/check/sample-files";
import { PageHeader } from "@/components/ui";
import { currentActor } from "@/lib/runtime/http/next";
import { listUploadTargets } from "@/lib/features/review/list-upload-targets";
import { publishedRules } from "@/lib/features/rule-sets";

export const metadata = { title: "Check before sending" };

export default async function CheckPage(): Promise<ReactElement> {
  const targets = await listUploadTargets(await currentActor());
  const versions = (await publishedRules()).map(({ rulesVersion }) => rulesVersion);
  return (
    <>
      <PageHeader
        title="Check before sending"
        description="Run the portal’s edits in this browser. Your files never leave your computer, and you need no account."
      />
      <LocalCheck versions={versions} targets={targets}>
        <AllSampleFiles />
      </LocalCheck>
    </>
  );
}
