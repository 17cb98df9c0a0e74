import { Fragment, type ReactElement } from "react";
import { TextLink } from "@/components/ui";
import type { RecordType, Rulebook } from "@/lib/engine/rules/model";
import { locateElement } from "./entries";
import { elementPath, recordPath } from "./paths";

export function RecordLink({ type }: { type: RecordType }): ReactElement {
  return (
    <TextLink href={recordPath(type.code)}>
      {type.name} ({type.code})
    </TextLink>
  );
}

/** Element ids as a record's edits name them, each leading to its entry. */
export function ElementLinks({
  rules,
  ids,
  record,
}: {
  rules: Rulebook;
  ids: readonly string[];
  record: string | null;
}): ReactElement {
  return (
    <>
      {ids.map((id, index) => {
        const found = locateElement(rules, id, record);
        return (
          <Fragment key={id}>
            {index > 0 && ", "}
            {found ? <TextLink href={elementPath(found.type.code, id)}>{id}</TextLink> : id}
          </Fragment>
        );
      })}
    </>
  );
}
