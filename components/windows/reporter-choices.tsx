"use client";

import { useRef, type ReactElement } from "react";
import { Button, ChoiceGroup, type Option } from "@/components/ui";

interface ReporterChoicesProps {
  label: string;
  options: readonly Option[];
  chosen: readonly string[];
}

/** A long list of checkboxes that can all be ticked or cleared at once. */
export function ReporterChoices({ label, options, chosen }: ReporterChoicesProps): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const setAll = (checked: boolean): void =>
    list.current?.querySelectorAll("input").forEach((box) => (box.checked = checked));
  return (
    <div ref={list}>
      <ChoiceGroup
        type="checkbox"
        name="organizationIds[]"
        label={label}
        hint={
          <span className="flex gap-2 py-1">
            <Button small variant="secondary" onClick={() => setAll(true)}>
              Select all<span className="sr-only"> {label}</span>
            </Button>
            <Button small variant="secondary" onClick={() => setAll(false)}>
              Clear all<span className="sr-only"> {label}</span>
            </Button>
          </span>
        }
        options={options}
        defaultValue={chosen}
        columns
      />
    </div>
  );
}
