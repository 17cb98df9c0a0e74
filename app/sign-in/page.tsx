import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { NarrowPage } from "@/components/people/account/narrow-page";
import { SignInForm } from "@/components/people/account/sign-in-form";
import { SingleSignOnButton } from "@/components/people/account/single-sign-on-button";
import { Alert, readQuery, TextLink, withQuery, type SearchParams } from "@/components/ui";
import { actorSettingUp, currentActor } from "@/lib/runtime/http/next";
import { idleMinutes } from "@/lib/features/people/sign-in/sessions";
import { pathAfterSignIn } from "@/lib/runtime/http/sign-in-path";
import { ssoSettings } from "@/lib/features/people/sign-in/sso-settings";
import { settings } from "@/lib/platform/config/settings";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const query = readQuery(await searchParams);
  const next = pathAfterSignIn(query.next);
  if ((await currentActor()) && !query.done) redirect(next);
  if ((await actorSettingUp()) && !query.done) redirect(withQuery("/sign-in/authenticator", { next }));
  const sso = ssoSettings();

  return (
    <NarrowPage
      title="Sign in"
      footer={
        <>
          <p>
            <TextLink href="/sign-in/forgot">Cannot sign in?</TextLink> Accounts are by invitation from your college or
            state office. You can <TextLink href="/check">check files</TextLink> without one.
          </p>
          <p>To protect student data, you are signed out after {idleMinutes()} minutes without activity.</p>
        </>
      }
    >
      {query.done && <Alert tone="success">Your password is set. Sign in with it now.</Alert>}
      <SignInForm next={next} problem={query.error} />
      {sso && (
        <>
          <p className="text-center text-sm text-muted">or</p>
          <SingleSignOnButton
            name={sso.name}
            next={next}
            publicUrl={settings().publicUrl}
            startsAtOnce={query.sso === "start"}
          />
        </>
      )}
    </NarrowPage>
  );
}
