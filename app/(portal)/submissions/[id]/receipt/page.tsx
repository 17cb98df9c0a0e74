import type { ReactElement } from "react";
import { receiptPath } from "@/components/review/paths";
import { PrintButton } from "@/components/review/print-button";
import { ReceiptPartSection } from "@/components/review/receipt-part";
import {
  Card,
  DefinitionList,
  formatCount,
  formatDateTime,
  readQuery,
  Section,
  TextLink,
  type SearchParams,
} from "@/components/ui";
import { rulesOfResult } from "@/lib/features/rule-sets";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { getReceipt } from "@/lib/features/review/get-receipt";

export const metadata = { title: "Receipt" };

interface ReceiptPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function ReceiptPage({ params, searchParams }: ReceiptPageProps): Promise<ReactElement> {
  const actor = await requireActor("submission:read");
  const receipt = await orNotFound(getReceipt(actor, (await params).id, readQuery(await searchParams).number));
  const rules = await rulesOfResult(receipt);
  const others = receipt.others.map((number) => (
    <TextLink key={number} href={receiptPath(receipt.submissionId, number)} className="mr-3">
      {number}
    </TextLink>
  ));

  return (
    <Card
      title={`Receipt ${receipt.number}`}
      description="This is the record of your certification. Its address does not change, so you can bookmark it."
      actions={<PrintButton />}
      className="max-w-4xl print:border-0 print:p-0"
    >
      <DefinitionList
        items={[
          { label: "Window", value: `${receipt.windowTitle} (term ${receipt.term})` },
          { label: "Submission", value: `Version ${receipt.version} from ${receipt.sender}` },
          { label: "Certified", value: formatDateTime(receipt.certifiedAt) },
          { label: "Signed by", value: `${receipt.signer.name}, ${receipt.signer.email}` },
          { label: "Version of the rules", value: receipt.rulesVersion },
          { label: "Nothing to report for", value: receipt.nothingToReport.join(", ") },
          { label: "Other receipts for this version", value: others.length > 0 && others },
        ]}
      />
      {receipt.parts.map((part) => (
        <ReceiptPartSection rules={rules} key={part.college} part={part} />
      ))}
      {receipt.files.length > 0 && (
        <Section
          level={3}
          title="Files"
          description="A file with the same SHA-256 hash is the very file that was certified."
          className="border-t border-line pt-4"
        >
          <ul className="space-y-2 text-sm">
            {receipt.files.map(({ name, size, sha256 }, position) => (
              <li key={position} className="break-inside-avoid">
                <span className="font-medium">{name}</span>
                {size !== null && <span className="text-muted"> · {formatCount(size, "byte")}</span>}
                <code className="block break-all">{sha256}</code>
              </li>
            ))}
          </ul>
        </Section>
      )}
    </Card>
  );
}
