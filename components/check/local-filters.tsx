import type { ReactElement } from "react";
import { Button, SelectField, TextField } from "@/components/ui";
import type { Summary } from "@/lib/engine/validation/types";
import { showFindings } from "./check-store";
import type { LocalFilter } from "./worker/messages";

export function LocalFilters({ summary, filter }: { summary: Summary; filter: LocalFilter }): ReactElement {
  const kinds = [...summary.colleges.flatMap(({ groups }) => groups), ...summary.findings];
  const select = (name: keyof LocalFilter, label: string, all: string, values: readonly string[]): ReactElement => (
    <SelectField
      name={name}
      label={label}
      value={filter[name] ?? ""}
      onChange={({ currentTarget }) => showFindings({ ...filter, [name]: currentTarget.value })}
      options={[{ value: "", label: all }, ...[...new Set(values)].sort().map((value) => ({ value, label: value }))]}
    />
  );
  return (
    <div
      role="search"
      aria-label="Filters"
      className="flex flex-wrap items-end gap-3 rounded-lg border border-line bg-surface p-4 *:grow *:basis-36"
    >
      <TextField
        type="search"
        name="search"
        label="Search"
        autoComplete="off"
        spellCheck={false}
        placeholder="Name, last four of id, course"
        className="basis-64!"
        value={filter.search ?? ""}
        onChange={({ currentTarget }) => showFindings({ ...filter, search: currentTarget.value })}
      />
      {summary.colleges.length > 1 &&
        select(
          "college",
          "College",
          "All colleges",
          summary.colleges.map(({ college }) => college),
        )}
      {select("severity", "Severity", "Any", ["error", "warning"])}
      {select(
        "file",
        "File",
        "All files",
        summary.files.map(({ name }) => name),
      )}
      {select(
        "edit",
        "Edit",
        "All edits",
        kinds.map(({ edit }) => edit),
      )}
      {select(
        "element",
        "Element",
        "All elements",
        kinds.flatMap(({ elements }) => elements),
      )}
      <Button variant="quiet" className="grow-0! basis-auto!" onClick={() => showFindings({})}>
        Clear
      </Button>
    </div>
  );
}
