"use client";

import type { ReactElement } from "react";
import { Button, PageHeader } from "@/components/ui";

export interface ErrorPageProps {
  error: Error & { digest?: string };
}

export default function ErrorPage({ error }: ErrorPageProps): ReactElement {
  return (
    <>
      <title>Something went wrong – Termgate</title>
      <PageHeader
        title="Something went wrong on our side"
        description="This page could not be shown. Anything that you have already sent is safe."
      />
      <Button onClick={() => location.reload()}>Try again</Button>
      {error.digest && (
        <p className="text-sm text-muted">
          If it keeps happening, give your Termgate admin this reference: <code>{error.digest}</code>
        </p>
      )}
    </>
  );
}
