"use client";

import { signOut } from "next-auth/react";
import type { ReactElement } from "react";

export function SignOutButton({ className }: { className?: string }): ReactElement {
  // A full load, so that no page of the session stays in the browser's memory.
  async function leave(): Promise<void> {
    await signOut({ redirect: false });
    window.location.assign("/sign-in");
  }

  return (
    <button type="button" onClick={leave} className={className}>
      Sign out
    </button>
  );
}
