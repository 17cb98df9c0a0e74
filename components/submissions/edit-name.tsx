import type { ReactElement } from "react";
import { editPath } from "@/components/dictionary/paths";
import { TextLink } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { findEdit } from "@/lib/engine/validation/catalog";

/** An edit's id, linked to its entry in the dictionary. */
export function EditLink({ edit }: { edit: string }): ReactElement {
  return (
    <TextLink href={editPath(edit)} className="inline-block py-1 font-mono text-xs font-normal">
      {edit}
    </TextLink>
  );
}

/** An edit's rule, with its id beneath. */
export function EditName({ rules, edit }: { rules: Rulebook; edit: string }): ReactElement {
  return (
    <>
      <span className="block font-normal">{findEdit(rules, edit)?.rule}</span>
      <EditLink edit={edit} />
    </>
  );
}
