"use client";

import { useRouter } from "next/navigation";
import { useEffect } from "react";

// Each refresh counts as use of the session, which must still end when its person has walked away.
const UNATTENDED_MS = 5 * 60_000;
const SIGNS_OF_USE = ["pointermove", "pointerdown", "keydown"];

/** Renders the page again at intervals, while it waits for a job and someone is there to see it. */
export function AutoRefresh({ seconds }: { seconds: number }): null {
  const router = useRouter();
  useEffect(() => {
    let usedAt = Date.now();
    const leaving = new AbortController();
    for (const sign of SIGNS_OF_USE) addEventListener(sign, () => (usedAt = Date.now()), { signal: leaving.signal });
    const timer = setInterval(() => {
      if (!document.hidden && Date.now() - usedAt < UNATTENDED_MS) router.refresh();
    }, seconds * 1000);
    return () => {
      clearInterval(timer);
      leaving.abort();
    };
  }, [router, seconds]);
  return null;
}
