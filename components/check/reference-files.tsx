import type { ReactElement } from "react";
import { capitalize } from "@/components/dictionary/describe";
import { Disclosure, TextField } from "@/components/ui";
import { useHydrated } from "@/components/ui/use-hydrated";
import { ChosenFiles } from "@/components/uploads/chosen-files";
import { california } from "@/lib/states/california";
import { chooseInput } from "./check-store";

const TABLES = california.recordTypes.filter(({ reference }) => reference);

export function ReferenceFiles({ references }: { references: Record<string, File[]> }): ReactElement {
  const hydrated = useHydrated();
  const choose = (code: string, files: File[]): void => chooseInput({ references: { ...references, [code]: files } });
  return (
    <Disclosure summary="Reference tables (optional)">
      <p className="max-w-3xl text-sm text-muted">
        Without one of these, the edits that read it are listed as not run. Washington’s lookup tables go in with the
        files above.
      </p>
      <div className="grid gap-4 md:grid-cols-3">
        {TABLES.map(({ code, name }) =>
          references[code]?.length ? (
            <div key={code} className="min-w-0 space-y-1">
              <p className="text-sm font-semibold">{capitalize(name)}</p>
              <ChosenFiles
                files={references[code]}
                onRemove={(file) =>
                  choose(
                    code,
                    references[code].filter((other) => other !== file),
                  )
                }
              />
            </div>
          ) : (
            <TextField
              key={code}
              type="file"
              multiple
              disabled={!hydrated}
              name={code}
              label={capitalize(name)}
              onChange={({ currentTarget: { files } }) => choose(code, [...(files ?? [])])}
            />
          ),
        )}
      </div>
    </Disclosure>
  );
}
