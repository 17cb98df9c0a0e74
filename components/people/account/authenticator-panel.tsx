"use client";

import { useEffect, useRef, useState, type ReactElement } from "react";
import { saveFile } from "@/components/check/save-file";
import {
  ActionForm,
  Alert,
  Button,
  buttonClass,
  CopyBox,
  Disclosure,
  formatCount,
  SubmitButton,
  TextField,
} from "@/components/ui";
import type { FormActions, FormState } from "@/components/ui";
import type { SetUp } from "@/lib/features/people/authenticator/set-up-authenticator";

/** The secrets that an action shows once. They live only in this component. */
export interface AuthenticatorState extends FormState {
  setUp?: SetUp;
  recoveryCodes?: string[];
}

interface AuthenticatorPanelProps {
  /** Null without an authenticator. */
  recoveryCodesLeft: number | null;
  /** In the middle of a sign-in: the page to go on to. */
  next?: string;
  actions: FormActions<"beginSetUpAction" | "confirmSetUpAction" | "changeAuthenticatorAction">;
}

const CODE = { name: "code", autoComplete: "one-time-code", spellCheck: false, className: "max-w-xs" };

export function AuthenticatorPanel({ recoveryCodesLeft, next, actions }: AuthenticatorPanelProps): ReactElement {
  const [{ setUp, recoveryCodes }, show] = useState<AuthenticatorState>({});
  const showing = (name: keyof typeof actions) => async (previous: FormState, form: FormData) => {
    const state = await actions[name](previous, form);
    if (!state.error && !state.fieldErrors) show(state);
    return state;
  };
  const password = <TextField name="current" label="Your password" type="password" autoComplete="current-password" />;
  const onward = next && (
    <a href={next} className={buttonClass({})}>
      Continue
    </a>
  );

  if (recoveryCodes) {
    return (
      <RecoveryCodes codes={recoveryCodes}>
        {onward || <Button onClick={() => show({})}>I have saved them</Button>}
      </RecoveryCodes>
    );
  }
  if (recoveryCodesLeft !== null) {
    return (
      <div className="space-y-4">
        <p role="status">Your authenticator is on. You have {formatCount(recoveryCodesLeft, "recovery code")} left.</p>
        {onward || (
          <Disclosure summary="Make new recovery codes, or change phones">
            <ActionForm action={showing("changeAuthenticatorAction")}>
              <p>To change phones, remove the authenticator and set it up again.</p>
              {password}
              <TextField {...CODE} label="Code" hint="From your app, or a recovery code." />
              <div className="flex flex-wrap gap-2">
                <SubmitButton variant="secondary" name="change" value="renew">
                  Make new recovery codes
                </SubmitButton>
                <SubmitButton variant="danger" name="change" value="remove">
                  Remove authenticator
                </SubmitButton>
              </div>
            </ActionForm>
          </Disclosure>
        )}
      </div>
    );
  }
  if (setUp) {
    return (
      <ActionForm key="confirm" action={showing("confirmSetUpAction")} className="max-w-xl space-y-4">
        <p>Scan this with an authenticator app, or type the key into it.</p>
        <img src={setUp.qrCode} alt="QR code of the key below" width={224} height={224} />
        <CopyBox value={setUp.secret} />
        <TextField {...CODE} label="Code" hint="The six digits that the app now shows." inputMode="numeric" autoFocus />
        <SubmitButton pendingLabel="Checking…">Turn on</SubmitButton>
      </ActionForm>
    );
  }
  return (
    <ActionForm key="begin" action={showing("beginSetUpAction")}>
      {next ? <p>Install any authenticator app on your phone, then begin.</p> : password}
      <SubmitButton variant={next ? "primary" : "secondary"}>Set up an authenticator</SubmitButton>
    </ActionForm>
  );
}

function RecoveryCodes({ codes, children }: { codes: string[]; children: ReactElement }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), []);
  const save = (): void => saveFile("termgate-recovery-codes.txt", new Blob([`${codes.join("\n")}\n`]));
  return (
    <div ref={box} tabIndex={-1} className="max-w-xl space-y-4 rounded-md">
      <Alert tone="success" title="Save your recovery codes">
        <p>Each signs you in once if you lose your phone. They are shown only now, and replace any earlier ones.</p>
      </Alert>
      <ul aria-label="Recovery codes" className="flex flex-wrap gap-x-8 gap-y-1 font-mono text-sm">
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        <Button variant="secondary" onClick={save}>
          Download them
        </Button>
        {children}
      </div>
    </div>
  );
}
