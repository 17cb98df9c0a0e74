import type { ReactElement } from "react";
import { Card, type FormAction } from "@/components/ui";
import { type Actor, can, organizationIdOf } from "@/lib/access";
import type { Ftes } from "@/lib/states/california/ftes/schema";
import { formatDollars } from "@/lib/states/california/ftes/wording";
import { SettingForm } from "./setting-form";

export function FtesSettings({ actor, ftes, action }: { actor: Actor; ftes: Ftes; action: FormAction }): ReactElement {
  const { colleges, dollarsPerFtes } = ftes;
  const multipliers = [...new Set(colleges.map(({ multiplier }) => multiplier))].sort((a, b) => a - b);
  const rate = dollarsPerFtes
    ? `One FTES is taken to earn ${formatDollars(dollarsPerFtes)}.`
    : "Dollars are shown once an admin enters a rate in the window's set-up.";
  return (
    <Card
      title="What the estimate assumes"
      level={3}
      description={`One FTES is 525 hours. Weekly hours are multiplied by ${multipliers.join(" or ")}, the college's term length multiplier. ${rate}`}
    >
      {colleges.length === 1 && can(actor, "report:configure") && (
        <SettingForm
          action={action}
          hidden={{ organizationId: organizationIdOf("CA", colleges[0].code) }}
          name="termLengthMultiplier"
          label="Term length multiplier"
          hint="It holds for every term. Leave it blank for 17.5, or 11.67 in a quarter."
          value={colleges[0].multiplier}
        />
      )}
    </Card>
  );
}
