import type { ReactElement } from "react";
import { ButtonLink, PageHeader } from "@/components/ui";

export const metadata = { title: "Page not found" };

export default function NotFound(): ReactElement {
  return (
    <>
      <PageHeader
        title="Page not found"
        description="There is nothing at this address, or your account cannot open it. If someone sent you the link, check that you copied all of it."
      />
      <ButtonLink href="/">Go to the start page</ButtonLink>
    </>
  );
}
