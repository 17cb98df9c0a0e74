"use client";

import { signIn } from "next-auth/react";
import { useEffect, type ReactElement } from "react";
import { Button, withQuery } from "@/components/ui";
import { useHydrated } from "@/components/ui/use-hydrated";

interface SingleSignOnButtonProps {
  name: string;
  next: string;
  /** The address to which the provider sends people back. */
  publicUrl: string;
  startsAtOnce: boolean;
}

export function SingleSignOnButton({ name, next, publicUrl, startsAtOnce }: SingleSignOnButtonProps): ReactElement {
  const hydrated = useHydrated();

  useEffect(() => {
    if (startsAtOnce && window.location.origin === publicUrl) void signIn("sso", { callbackUrl: next });
  }, [startsAtOnce, publicUrl, next]);

  // The round trip's cookies must be set on the host where it ends, which may not be the one that the person typed.
  function start(): void {
    if (window.location.origin === publicUrl) void signIn("sso", { callbackUrl: next });
    else window.location.assign(withQuery(`${publicUrl}/sign-in`, { next, sso: "start" }));
  }

  return (
    <Button variant="secondary" onClick={start} disabled={!hydrated} className="w-full">
      Continue with {name}
    </Button>
  );
}
