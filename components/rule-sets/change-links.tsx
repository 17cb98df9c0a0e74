import type { ReactElement } from "react";
import { Card, TextLink } from "@/components/ui";
import { draftPath } from "@/lib/features/rule-sets/paths";

export const CHANGE_KINDS = {
  "add-code": { title: "Add a code", about: "An element takes a new value from a term on." },
  "retire-code": { title: "Retire a code", about: "A value is no longer allowed from a term on." },
  "add-element": { title: "Add an element", about: "A new field in a record’s filler, or a table’s new column." },
  "add-edit": { title: "Add an edit", about: "When one element has some values, another must have certain ones." },
  "add-share": {
    title: "Add a share",
    about: "At most, or at least, some percent of a college’s records have a value.",
  },
  "change-edit": {
    title: "Change a severity or limit",
    about: "Make an edit an error or a warning, or move its limit.",
  },
  "retire-edit": { title: "Retire an edit", about: "An edit stops running from a term on." },
};

export type ChangeKind = keyof typeof CHANGE_KINDS;

export function isChangeKind(kind: string): kind is ChangeKind {
  return Object.hasOwn(CHANGE_KINDS, kind);
}

export function changePath(draftId: string, kind: string): string {
  return `${draftPath(draftId)}/${kind}`;
}

export function ChangeLinks({ draftId }: { draftId: string }): ReactElement {
  return (
    <Card title="Make a change">
      <ul className="grid gap-x-6 gap-y-3 sm:grid-cols-2 lg:grid-cols-3">
        {Object.entries(CHANGE_KINDS).map(([kind, { title, about }]) => (
          <li key={kind}>
            <TextLink href={changePath(draftId, kind)} className="inline-block font-semibold">
              {title}
            </TextLink>
            <p className="text-sm text-muted">{about}</p>
          </li>
        ))}
      </ul>
    </Card>
  );
}
