"use client";

import { signIn } from "next-auth/react";
import { useEffect, useRef, useState, type FormEvent, type ReactElement } from "react";
import { Alert, Button, TextField } from "@/components/ui";
import { useHydrated } from "@/components/ui/use-hydrated";
import { describeSignInProblem } from "@/lib/features/people/sign-in/problems";

interface SignInFormProps {
  /** The page to open afterwards. */
  next: string;
  /** Why an earlier attempt failed. */
  problem?: string;
}

export function SignInForm({ next, problem }: SignInFormProps): ReactElement {
  const [failure, setFailure] = useState(problem ? { problem } : null);
  const [sending, setSending] = useState(false);
  const [asksCode, setAsksCode] = useState(false);
  const hydrated = useHydrated();
  const summary = useRef<HTMLDivElement>(null);

  useEffect(() => summary.current?.focus(), [failure]);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (sending) return;
    setSending(true);
    const typed = Object.fromEntries(new FormData(event.currentTarget));
    // next-auth's own redirect would leave the host that the person typed for the configured one.
    const answer = await signIn("credentials", { ...typed, redirect: false }).catch(() => undefined);
    if (answer?.ok && !answer.error) return window.location.assign(next);
    const needsCode = answer?.error === "code-needed";
    if (needsCode) setAsksCode(true);
    setFailure(needsCode && !asksCode ? null : { problem: answer?.error ?? "fault" });
    setSending(false);
  }

  return (
    <form method="post" onSubmit={submit} className="space-y-4">
      <noscript>Signing in needs JavaScript.</noscript>
      {failure && (
        <div ref={summary} role="alert" tabIndex={-1} className="rounded-md">
          <Alert tone="danger" title="You are not signed in">
            <p>{describeSignInProblem(failure.problem)}</p>
          </Alert>
        </div>
      )}
      <TextField name="email" label="Email" type="email" autoComplete="username" spellCheck={false} required />
      <TextField name="password" label="Password" type="password" autoComplete="current-password" required />
      {asksCode && (
        <TextField
          name="code"
          label="Code"
          hint="The six digits from your authenticator app, or one of your recovery codes."
          autoComplete="one-time-code"
          autoCapitalize="none"
          spellCheck={false}
          autoFocus
          required
        />
      )}
      <Button type="submit" disabled={!hydrated} aria-disabled={sending || undefined} className="w-full">
        Sign in
      </Button>
    </form>
  );
}
