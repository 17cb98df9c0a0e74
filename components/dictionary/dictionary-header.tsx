import type { ReactElement } from "react";
import { type Breadcrumb, type Option, PageHeader, Tabs } from "@/components/ui";
import { COVERAGE_PATH } from "@/lib/engine/validation/coverage";
import { shippedRules } from "@/lib/states";
import { CHANGES_PATH, DICTIONARY_PATH, EDITS_PATH } from "./paths";

export const DICTIONARY_CRUMB: Breadcrumb = { label: "Dictionary", href: DICTIONARY_PATH };

export const STATE_OPTIONS: Option[] = shippedRules.map(({ state, name }) => ({ value: state, label: name }));

export function DictionaryHeader(): ReactElement {
  return (
    <>
      <PageHeader
        title="Dictionary"
        description="Every layout, element, code and edit, made from the same data that checks your files."
      />
      <Tabs
        label="Dictionary"
        tabs={[
          { label: "Layouts", href: DICTIONARY_PATH },
          { label: "Edits", href: EDITS_PATH },
          { label: "Changes by term", href: CHANGES_PATH },
          { label: "What is not checked", href: COVERAGE_PATH },
        ]}
      />
    </>
  );
}
