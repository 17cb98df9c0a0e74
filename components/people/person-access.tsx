import type { ReactElement } from "react";
import { ActionForm, Card, type FormActions, SubmitButton } from "@/components/ui";
import type { Person } from "@/lib/features/people/list-people";

/** What an admin can do about someone else's way in. */
export function PersonAccess({
  person,
  actions,
}: {
  person: Person;
  actions: FormActions<"resetSignInAction" | "setDisabledAction" | "resetAuthenticatorAction">;
}): ReactElement {
  const [disabled, invited] = [person.status === "disabled", person.status === "invited"];
  return (
    <div className="grid gap-6 lg:grid-cols-2">
      {!disabled && (
        <Card
          title="Sign-in"
          description={
            invited
              ? "They have not chosen a password yet. A new link replaces the last one."
              : "A reset signs them out, forgets their password and single sign-on identity, and makes a one-time link."
          }
        >
          <ActionForm
            action={actions.resetSignInAction}
            hidden={{ personId: person.id }}
            confirm={invited ? undefined : `Reset the password of ${person.name}?`}
          >
            <SubmitButton variant="secondary">{invited ? "Make a new link" : "Reset password"}</SubmitButton>
          </ActionForm>
        </Card>
      )}
      <Card
        title="Authenticator"
        description={
          person.hasAuthenticator
            ? "Reset it only when you are sure who is asking. It signs them out, and their password alone then opens the account."
            : "They have none. They can set one up on their account page."
        }
      >
        <ActionForm
          action={actions.resetAuthenticatorAction}
          hidden={{ personId: person.id }}
          confirm={`Reset the authenticator of ${person.name}?`}
        >
          {person.hasAuthenticator && <SubmitButton variant="secondary">Reset authenticator</SubmitButton>}
        </ActionForm>
      </Card>
      <Card
        title="Account"
        description={
          disabled
            ? "They cannot sign in. Their past work is kept."
            : "Disabling signs them out at once and revokes their API tokens. Their past work is kept."
        }
      >
        <ActionForm
          action={actions.setDisabledAction}
          hidden={{ personId: person.id, disabled: String(!disabled) }}
          confirm={disabled ? undefined : `Disable the account of ${person.name}?`}
        >
          <SubmitButton variant={disabled ? "secondary" : "danger"}>
            {disabled ? "Enable account" : "Disable account"}
          </SubmitButton>
        </ActionForm>
      </Card>
    </div>
  );
}
