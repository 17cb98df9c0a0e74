import Link from "next/link";
import type { ComponentProps, ReactElement } from "react";
import { PendingBar } from "./pending-bar";

/** Does not prefetch: a table holds a hundred links, and each would cost the server a request. */
export function TextLink({ children, ...props }: ComponentProps<typeof Link>): ReactElement {
  return (
    <Link prefetch={false} {...props}>
      {children}
      <PendingBar />
    </Link>
  );
}
