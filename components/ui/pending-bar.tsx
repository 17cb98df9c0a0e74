"use client";

import { useLinkStatus } from "next/link";
import type { ReactElement } from "react";

/**
 * Inside a link: a bar across the top of the window while its page is on the way.
 * It does the work of `loading.tsx`, which would turn a page's 404 into a 200.
 */
export function PendingBar(): ReactElement | null {
  const { pending } = useLinkStatus();
  return pending ? (
    <span
      aria-hidden="true"
      className="fixed inset-x-0 top-0 z-50 h-1 origin-left bg-focus motion-safe:animate-arrive"
    />
  ) : null;
}
