import type { Metadata } from "next";
import type { ReactElement } from "react";
import { AuthenticatorPanel } from "@/components/people/account/authenticator-panel";
import { NewPasswordFields } from "@/components/people/account/new-password-fields";
import { TokenTable } from "@/components/people/account/token-table";
import {
  ActionForm,
  Card,
  Checkbox,
  DefinitionList,
  PageHeader,
  SelectField,
  SubmitButton,
  TextField,
} from "@/components/ui";
import { can } from "@/lib/access";
import { describeRights } from "@/lib/access/rights";
import { requireActor } from "@/lib/runtime/http/next";
import { getAccount } from "@/lib/features/people/account";
import { describeStates, ROLE_LABELS } from "@/lib/features/people/roles";
import { listTokens } from "@/lib/features/people/tokens/list-tokens";
import { emailSettings } from "@/lib/platform/mail/email-settings";
import { longestTokenDays } from "@/lib/features/people/tokens/token-life";
import { formatCount } from "@/lib/shared/format";
import {
  beginSetUpAction,
  changeAuthenticatorAction,
  confirmSetUpAction,
  changePasswordAction,
  createTokenAction,
  revokeTokenAction,
  setEmailPreferenceAction,
} from "./actions";

export const metadata: Metadata = { title: "Your account" };

const LIFETIMES = [
  { value: "30", label: "30 days" },
  { value: "90", label: "90 days" },
  { value: "365", label: "A year" },
  { value: "", label: "Until it is revoked" },
];

function lifetimesWithin(longest: number | undefined): typeof LIFETIMES {
  if (!longest) return LIFETIMES;
  const shorter = LIFETIMES.filter(({ value }) => value && Number(value) < longest);
  return [...shorter, { value: String(longest), label: formatCount(longest, "day") }];
}

export default async function AccountPage(): Promise<ReactElement> {
  const actor = await requireActor();
  const [account, tokens] = await Promise.all([getAccount(actor), listTokens(actor)]);
  const longest = longestTokenDays();

  return (
    <>
      <PageHeader title="Your account" />
      <Card
        title="Details"
        description={`An admin at your state office can change these.${actor.organization ? " A keyholder where you work can change your rights." : ""}`}
      >
        <DefinitionList
          items={[
            { label: "Name", value: actor.name },
            { label: "Email", value: actor.email },
            { label: "Role", value: ROLE_LABELS[actor.role] },
            { label: "Works for", value: actor.organization?.name ?? describeStates(actor.states) },
            ...(actor.organization ? [{ label: "Rights", value: describeRights(actor.rights) }] : []),
            { label: "May reveal protected values", value: can(actor, "protected:reveal") ? "Yes" : "No" },
            { label: "May download confidential values", value: can(actor, "confidential:export") ? "Yes" : "No" },
          ]}
        />
      </Card>

      <Card title="Password">
        {account.hasPassword ? (
          <ActionForm action={changePasswordAction} resetOnSuccess>
            <TextField name="current" label="Current password" type="password" autoComplete="current-password" />
            <NewPasswordFields email={actor.email} />
            <SubmitButton pendingLabel="Saving…">Change password</SubmitButton>
          </ActionForm>
        ) : (
          <p>You use single sign-on, so you have no Termgate password.</p>
        )}
      </Card>

      {account.hasPassword && (
        <Card
          title="Authenticator"
          description="With one, signing in takes a code from your phone as well as your password."
        >
          <AuthenticatorPanel
            recoveryCodesLeft={account.recoveryCodesLeft}
            actions={{ beginSetUpAction, confirmSetUpAction, changeAuthenticatorAction }}
          />
        </Card>
      )}

      {emailSettings() && (
        <Card title="Notices">
          <ActionForm action={setEmailPreferenceAction}>
            <Checkbox
              name="wantsEmail"
              label="Also send me each notice by email"
              hint="Emails never hold student data."
              defaultChecked={account.wantsEmail}
            />
            <SubmitButton variant="secondary">Save</SubmitButton>
          </ActionForm>
        </Card>
      )}

      <Card
        title="API tokens"
        description={
          <>
            A token lets a script act as you, with <code>termgate submit</code> or the{" "}
            <a href="/api/v1/openapi.json" className="text-brand underline">
              REST API
            </a>
            . Keep it as secret as a password.
          </>
        }
      >
        {tokens.length > 0 ? (
          <TokenTable tokens={tokens} actions={{ revokeTokenAction }} />
        ) : (
          <p className="text-muted">You have no tokens.</p>
        )}
        <ActionForm action={createTokenAction} resetOnSuccess>
          <TextField
            name="name"
            label="Token name"
            hint="Say what will use it, such as “Nightly upload”."
            autoComplete="off"
          />
          <SelectField
            name="days"
            label="Lasts"
            options={lifetimesWithin(longest)}
            defaultValue={String(Math.min(365, longest ?? 365))}
          />
          <SubmitButton variant="secondary">Create token</SubmitButton>
        </ActionForm>
      </Card>
    </>
  );
}
