import type { Metadata } from "next";
import type { ReactElement } from "react";
import { NarrowPage } from "@/components/people/account/narrow-page";
import { ActionForm, SubmitButton, TextField, TextLink } from "@/components/ui";
import { emailSettings } from "@/lib/platform/mail/email-settings";
import { requestResetAction } from "./actions";

export const metadata: Metadata = { title: "Reset your password" };

export default function ForgotPage(): ReactElement {
  return (
    <NarrowPage title="Reset your password" footer={<TextLink href="/sign-in">Back to sign in</TextLink>}>
      {emailSettings() ? (
        <ActionForm action={requestResetAction}>
          <p>We will email you a link with which to choose a new password.</p>
          <TextField name="email" label="Email" type="email" autoComplete="username" />
          <SubmitButton pendingLabel="Sending…">Send me a link</SubmitButton>
        </ActionForm>
      ) : (
        <p>
          Ask the Termgate admin at your state office to reset your password. They will give you a link with which to
          choose a new one.
        </p>
      )}
    </NarrowPage>
  );
}
