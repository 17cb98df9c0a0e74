import type { ReactElement } from "react";
import { TextField } from "@/components/ui";
import { MIN_PASSWORD_LENGTH } from "@/lib/features/people/passwords";

export function NewPasswordFields({ email }: { email: string }): ReactElement {
  return (
    <>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <TextField
        name="password"
        label="New password"
        hint={`At least ${MIN_PASSWORD_LENGTH} characters. A few unrelated words work well.`}
        type="password"
        autoComplete="new-password"
      />
      <TextField name="repeat" label="Type it again" type="password" autoComplete="new-password" />
    </>
  );
}
