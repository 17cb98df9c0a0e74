import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactElement } from "react";
import { beginSetUpAction, changeAuthenticatorAction, confirmSetUpAction } from "@/app/(portal)/account/actions";
import { AuthenticatorPanel } from "@/components/people/account/authenticator-panel";
import { NarrowPage } from "@/components/people/account/narrow-page";
import { SignOutButton } from "@/components/people/account/sign-out-button";
import { readQuery, type SearchParams } from "@/components/ui";
import { getAccount } from "@/lib/features/people/account";
import { actorSettingUp, currentActor } from "@/lib/runtime/http/next";
import { pathAfterSignIn, signInPath } from "@/lib/runtime/http/sign-in-path";

export const metadata: Metadata = { title: "Set up an authenticator" };

export default async function SetUpPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const next = pathAfterSignIn(readQuery(await searchParams).next);
  const actor = await actorSettingUp();
  if (!actor) redirect(signInPath(next));
  const { recoveryCodesLeft } = await getAccount(actor);
  // Someone who has just turned it on stays, to save their recovery codes.
  if (recoveryCodesLeft === null && (await currentActor())) redirect("/account");

  return (
    <NarrowPage
      title="Set up an authenticator"
      description={`To protect student data, ${actor.email} needs a code from a phone as well as a password.`}
      footer={<SignOutButton className="min-h-8 underline" />}
    >
      <AuthenticatorPanel
        recoveryCodesLeft={recoveryCodesLeft}
        next={next}
        actions={{ beginSetUpAction, confirmSetUpAction, changeAuthenticatorAction }}
      />
    </NarrowPage>
  );
}
