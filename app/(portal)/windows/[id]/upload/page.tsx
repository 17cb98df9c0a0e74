import type { ReactElement } from "react";
import { SampleFiles } from "@/components/check/sample-files";
import { Alert, Card, PageHeader, TextLink, formatDate, readQuery, type SearchParams } from "@/components/ui";
import { UploadForm } from "@/components/uploads/upload-form";
import { TemplateLinks } from "@/components/washington/template-links";
import { orNotFound, requireActor } from "@/lib/runtime/http/next";
import { prepareUpload } from "@/lib/features/submissions/prepare-upload";
import { collegePath } from "@/components/review/paths";

export const metadata = { title: "Upload files" };

interface UploadPageProps {
  params: Promise<{ id: string }>;
  searchParams: Promise<SearchParams>;
}

export default async function UploadPage({ params, searchParams }: UploadPageProps): Promise<ReactElement> {
  const actor = await requireActor("submission:create");
  const setting = await orNotFound(prepareUpload(actor, (await params).id, readQuery(await searchParams).for));
  const { window, organization, dueOn, closedReason } = setting;
  return (
    <>
      <PageHeader
        breadcrumbs={[{ label: "Home", href: "/home" }]}
        title="Upload files"
        description={`${window.title} (term ${window.term}) · ${organization.name} (${organization.code}) · Due ${formatDate(dueOn)}`}
      />
      {closedReason ? (
        <Alert tone="warning" title={closedReason}>
          <p>
            You can still <TextLink href="/check">check files</TextLink> without sending them.
          </p>
          {window.status === "closed" && (
            <p>
              <TextLink href={collegePath(window.id, organization.code)}>Ask for an extension</TextLink>
            </p>
          )}
        </Alert>
      ) : (
        <UploadForm setting={setting}>
          <SampleFiles collection={window.collection} term={window.term} reporter={organization.code} />
          {window.state === "WA" && (
            <Card compact title="Templates" description="The column headings, ready to fill in.">
              <TemplateLinks collection={window.collection} />
            </Card>
          )}
        </UploadForm>
      )}
    </>
  );
}
