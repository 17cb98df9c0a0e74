import type { ReactElement } from "react";
import { SeverityTag, Table, Td, TextLink, Th } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { CatalogEntry } from "@/lib/engine/validation/catalog";
import { describePeriod, EDIT_KINDS } from "./describe";
import { dictionaryOfEdit } from "./entries";
import { editPath } from "./paths";

export function CatalogTable({
  rules,
  caption,
  edits,
}: {
  rules: Rulebook;
  caption: string;
  edits: readonly CatalogEntry[];
}): ReactElement {
  return (
    <Table
      caption={caption}
      head={
        <>
          <Th>Edit</Th>
          <Th className="max-sm:hidden">Kind</Th>
          <Th>Severity</Th>
        </>
      }
    >
      {edits.map((edit) => {
        const dictionary = dictionaryOfEdit(rules, edit);
        return (
          <tr key={edit.id}>
            <Th scope="row" className="w-full wrap-anywhere">
              <TextLink href={editPath(edit.id)} className="font-mono">
                {edit.id}
              </TextLink>
              <p className="font-normal">{edit.rule}</p>
              <p className="font-normal text-muted">{dictionary && describePeriod(dictionary, edit)}</p>
            </Th>
            <Td nowrap className="max-sm:hidden">
              {EDIT_KINDS[edit.kind].name}
            </Td>
            <Td>
              <SeverityTag severity={edit.severity} />
            </Td>
          </tr>
        );
      })}
    </Table>
  );
}
