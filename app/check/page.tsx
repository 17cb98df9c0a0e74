import type { ReactElement } from "react";
import { LocalCheck } from "@/components/check/local-check";
import { AllSampleFiles } from "@/components/check/sample-files";
import { PageHeader } from "@/components/ui";

export const metadata = { title: "Check before sending" };

export default function CheckPage(): ReactElement {
  return (
    <>
      <PageHeader
        title="Check before sending"
        description="Run the portal’s edits in this browser. Your files never leave your computer, and you need no account."
      />
      <LocalCheck>
        <AllSampleFiles />
      </LocalCheck>
    </>
  );
}
