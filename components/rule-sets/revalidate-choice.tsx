import type { ReactElement } from "react";
import { ChoiceGroup } from "@/components/ui";

export function RevalidateChoice(): ReactElement {
  return (
    <ChoiceGroup
      type="radio"
      name="revalidate"
      label="What about files that colleges have already sent?"
      options={[
        {
          value: "false",
          label: "Leave their results",
          hint: "Only what is sent from now on is checked by these rules.",
        },
        {
          value: "true",
          label: "Check them again",
          hint: "Each college’s newest version gets a new result and keeps the old. Certified versions are left as signed.",
        },
      ]}
    />
  );
}
