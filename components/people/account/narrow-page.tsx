import type { ReactElement, ReactNode } from "react";
import { Card, PageHeader } from "@/components/ui";

interface NarrowPageProps {
  title: string;
  description?: ReactNode;
  /** Stands under the card. */
  footer?: ReactNode;
  children: ReactNode;
}

/** The frame of the pages that come before a sign-in. */
export function NarrowPage({ title, description, footer, children }: NarrowPageProps): ReactElement {
  return (
    <div className="mx-auto w-full max-w-md space-y-5 sm:pt-8">
      <PageHeader title={title} description={description} />
      <Card>{children}</Card>
      {footer && <div className="space-y-2 text-sm text-muted">{footer}</div>}
    </div>
  );
}
