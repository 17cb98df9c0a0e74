"use client";

import { startTransition, useActionState, useContext, useEffect, useRef } from "react";
import type { ComponentProps, FormEvent, ReactElement, ReactNode } from "react";
import type { FormAction, FormState } from "@/lib/shared/form-state";
import { Alert } from "./alert";
import { Button } from "./button";
import { CopyBox } from "./copy-box";
import { FormContext } from "./form-context";

interface ActionFormProps {
  action: FormAction;
  /** Sent with the form as hidden fields. */
  hidden?: Record<string, string>;
  /** Empties the fields after a success, as a comment box should. */
  resetOnSuccess?: boolean;
  /** Asked before the form is sent. */
  confirm?: string;
  className?: string;
  children: ReactNode;
}

const NOT_SENT: FormState = {};

export function ActionForm({
  action,
  hidden = {},
  resetOnSuccess,
  confirm,
  className = "space-y-4",
  children,
}: ActionFormProps): ReactElement {
  const [state, dispatch, pending] = useActionState(action, NOT_SENT);
  const form = useRef<HTMLFormElement>(null);
  const summary = useRef<HTMLDivElement>(null);
  const errors = state.fieldErrors ?? {};
  const failed = Boolean(state.error) || Object.keys(errors).length > 0;

  useEffect(() => {
    if (failed) summary.current?.focus();
    // This also runs as the script starts, when someone may have typed already.
    else if (resetOnSuccess && state !== NOT_SENT) form.current?.reset();
  }, [state, failed, resetOnSuccess]);

  // Left to itself React empties the fields after every action, a refused one too.
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (pending || (confirm && !window.confirm(confirm))) return;
    const data = new FormData(event.currentTarget, (event.nativeEvent as SubmitEvent).submitter);
    startTransition(() => dispatch(data));
  }

  function focusField(name: string): void {
    const escaped = CSS.escape(name);
    const field = form.current?.querySelector<HTMLElement>(`[name="${escaped}"], [name="${escaped}[]"]`);
    // What a refusal speaks of may lie in another form of the page.
    (field ?? document.querySelector<HTMLElement>(`[data-field="${escaped}"]`))?.focus();
  }

  return (
    <form ref={form} action={dispatch} onSubmit={submit} noValidate className={className}>
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {failed && (
        <div ref={summary} role="alert" tabIndex={-1} className="w-full rounded-md">
          <Alert tone="danger" title="There is a problem">
            {Object.keys(errors).length === 0 && <p>{state.error}</p>}
            {Object.entries(errors).map(([name, message]) => (
              <button
                key={name}
                type="button"
                onClick={() => focusField(name)}
                className="block text-left font-medium text-danger underline"
              >
                {message}
              </button>
            ))}
          </Alert>
        </div>
      )}
      <div role="status" className="w-full empty:sr-only">
        {!failed && !pending && (state.success || state.copy) && (
          <Alert tone="success">
            {state.success && <p>{state.success}</p>}
            {state.copy && <CopyBox value={state.copy} />}
          </Alert>
        )}
      </div>
      <FormContext value={{ errors, pending }}>{children}</FormContext>
    </form>
  );
}

/** Stays focusable while its form is being sent, so that the keyboard keeps its place. */
export function SubmitButton({
  pendingLabel,
  children,
  ...props
}: ComponentProps<typeof Button> & { pendingLabel?: string }): ReactElement {
  const { pending } = useContext(FormContext);
  return (
    <Button {...props} type="submit" aria-disabled={pending || undefined}>
      {pending && pendingLabel ? pendingLabel : children}
    </Button>
  );
}
