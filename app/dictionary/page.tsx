import type { ReactElement } from "react";
import { DictionaryHeader, STATE_OPTIONS } from "@/components/dictionary/dictionary-header";
import { DICTIONARY_PATH } from "@/components/dictionary/paths";
import { SearchResults } from "@/components/dictionary/search-results";
import { StateLayouts } from "@/components/dictionary/state-layouts";
import { FilterForm, readQuery, type SearchParams, SelectField, TextField } from "@/components/ui";
import { publishedRules } from "@/lib/features/rule-sets";

export const metadata = { title: "Dictionary" };

export default async function DictionaryPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const rules = await publishedRules();
  const { q, state: asked } = readQuery(await searchParams);
  const chosen = rules.find(({ state }) => state === asked);
  const state = chosen?.state;
  return (
    <>
      <DictionaryHeader />
      <FilterForm path={DICTIONARY_PATH} values={{ q, state }} label="Search the dictionary">
        <TextField
          type="search"
          name="q"
          label="Search for an element, code or edit"
          defaultValue={q}
          className="grow-4! basis-64!"
        />
        <SelectField
          name="state"
          label="State"
          defaultValue={state}
          options={[{ value: "", label: "All states" }, ...STATE_OPTIONS]}
        />
      </FilterForm>
      {q ? (
        <SearchResults rules={rules} query={q} state={state} />
      ) : (
        (chosen ? [chosen] : rules).map((dictionary) => (
          <StateLayouts rules={rules} key={dictionary.state} dictionary={dictionary} />
        ))
      )}
    </>
  );
}
