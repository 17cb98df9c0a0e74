"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

/** For a page that has marked notices as read. The header's count was drawn before that, or at the same time. */
export function RecountNotices({ marked }: { marked: readonly string[] }): null {
  const router = useRouter();
  const ids = marked.join();
  useEffect(() => {
    if (ids) router.refresh();
  }, [router, ids]);
  return null;
}
