import type { ReactElement } from "react";
import { LocalCheck } from "@/components/check/local-check";
import { AllSampleFiles } from "@/components/check/sample-files";
import { PageHeader } from "@/components/ui";
import { currentActor } from "@/lib/runtime/http/next";
import { listUploadTargets } from "@/lib/features/review/list-upload-targets";

export const metadata = { title: "Check before sending" };

export default async function CheckPage(): Promise<ReactElement> {
  const targets = await listUploadTargets(await currentActor());
  return (
    <>
      <PageHeader
        title="Check before sending"
        description="Run the portal’s edits in this browser. Your files never leave your computer, and you need no account."
      />
      <LocalCheck targets={targets}>
        <AllSampleFiles />
      </LocalCheck>
    </>
  );
}
