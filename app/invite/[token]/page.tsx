import type { Metadata } from "next";
import type { ReactElement } from "react";
import { NarrowPage } from "@/components/people/account/narrow-page";
import { NewPasswordFields } from "@/components/people/account/new-password-fields";
import { ActionForm, ButtonLink, SubmitButton, TextLink } from "@/components/ui";
import { findLink } from "@/lib/features/people/password-links/find-link";
import { ssoSettings } from "@/lib/features/people/sign-in/sso-settings";
import { choosePasswordAction } from "./actions";

export const metadata: Metadata = { title: "Choose a password", robots: { index: false } };

/** Opening the link does not use it up, since mail scanners open links too. */
export default async function InvitePage({ params }: { params: Promise<{ token: string }> }): Promise<ReactElement> {
  const { token } = await params;
  const link = await findLink(token);
  if (!link) {
    return (
      <NarrowPage title="This link no longer works">
        <p>
          It has been used, has expired, or was replaced by a newer one. If you have not chosen a password yet, ask your
          admin for a new link.
        </p>
        <ButtonLink href="/sign-in">Go to sign in</ButtonLink>
      </NarrowPage>
    );
  }
  const sso = ssoSettings();

  return (
    <NarrowPage
      title={link.purpose === "invitation" ? "Welcome to Termgate" : "Choose a new password"}
      description={`Choose a password for ${link.user.email}.`}
      footer={
        sso && (
          <p>
            You need no password if you <TextLink href="/sign-in?sso=start">continue with {sso.name}</TextLink>.
          </p>
        )
      }
    >
      <ActionForm action={choosePasswordAction} hidden={{ token }}>
        <NewPasswordFields email={link.user.email} />
        <SubmitButton pendingLabel="Saving…">Set password</SubmitButton>
      </ActionForm>
    </NarrowPage>
  );
}
