import type { ReactElement } from "react";
import { TextField } from "@/components/ui";

export function DateFields({ opensOn, dueOn }: { opensOn: string; dueOn?: string }): ReactElement {
  return (
    <div className="grid max-w-xl items-end gap-4 sm:grid-cols-2">
      <TextField
        name="opensOn"
        type="date"
        label="Opening date"
        hint="No upload before this day."
        defaultValue={opensOn}
      />
      <TextField
        name="dueOn"
        type="date"
        label="Due date"
        hint="Ends at midnight, Pacific time."
        defaultValue={dueOn}
      />
    </div>
  );
}
