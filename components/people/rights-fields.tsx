import type { ReactElement } from "react";
import { ChoiceGroup } from "@/components/ui";
import type { Actor } from "@/lib/access";
import { describeRights, PRESET_NAMES, presetOf, PRESETS, RIGHT_LABELS } from "@/lib/access/rights";
import { grantableRights } from "@/lib/features/people/manage-person";

/** Offers only what `manager` can give. The separate rights show when "Custom" is chosen. */
export function RightsFields({
  manager,
  rights = ["read"],
}: {
  manager: Actor;
  rights?: readonly string[];
}): ReactElement {
  const grantable = grantableRights(manager, { rights });
  const presets = PRESET_NAMES.filter((name) => PRESETS[name].rights.every((right) => grantable.includes(right)));
  return (
    <div className="group/rights space-y-4">
      <ChoiceGroup
        type="radio"
        name="preset"
        label="Rights"
        hint="“Reveal” opens Social Security numbers. Give it only to those who need them."
        options={[
          ...presets.map((value) => ({
            value,
            label: PRESETS[value].label,
            hint: describeRights(PRESETS[value].rights),
          })),
          { value: "custom", label: "Custom", hint: "Choose each right" },
        ]}
        defaultValue={presetOf(rights) ?? "custom"}
      />
      <ChoiceGroup
        type="checkbox"
        name="rights[]"
        label="Besides reading"
        hint={`Everyone can read: ${RIGHT_LABELS.read.hint.toLowerCase()}`}
        className="ml-7.5 hidden group-has-[[value=custom]:checked]/rights:block"
        options={grantable.filter((right) => right !== "read").map((value) => ({ value, ...RIGHT_LABELS[value] }))}
        defaultValue={rights}
      />
    </div>
  );
}
