"use client";

import type { ReactElement } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { ChangeKind } from "../change-links";
import { AddCodeFields, RetireCodeFields } from "./code-fields";
import type { FieldsProps } from "./common-fields";
import { AddEditFields, AddShareFields, ChangeEditFields, RetireEditFields } from "./edit-fields";
import { ElementFields } from "./element-fields";

const FIELDS: Record<ChangeKind, (props: FieldsProps) => ReactElement> = {
  "add-code": AddCodeFields,
  "retire-code": RetireCodeFields,
  "add-element": ElementFields,
  "add-edit": AddEditFields,
  "add-share": AddShareFields,
  "change-edit": ChangeEditFields,
  "retire-edit": RetireEditFields,
};

export function ChangeFields({ kind, record }: FieldsProps & { kind: ChangeKind }): ReactElement {
  const Fields = FIELDS[kind];
  // Later fields follow from earlier choices, so a choice made before the script has started would be missed.
  return (
    <fieldset disabled={!useHydrated()} className="min-w-0 space-y-5">
      <Fields record={record} />
    </fieldset>
  );
}
