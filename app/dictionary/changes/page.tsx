import type { ReactElement } from "react";
import { nameTerm } from "@/components/dictionary/describe";
import { DictionaryHeader, STATE_OPTIONS } from "@/components/dictionary/dictionary-header";
import { listChanges } from "@/components/dictionary/list-changes";
import { CHANGES_PATH } from "@/components/dictionary/paths";
import {
  FilterForm,
  readQuery,
  type SearchParams,
  Section,
  SelectField,
  Table,
  Td,
  TextLink,
  Th,
} from "@/components/ui";
import { publishedRules } from "@/lib/features/rule-sets";

export const metadata = { title: "Changes by term" };

export default async function ChangesPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const rules = await publishedRules();
  const { state } = readQuery(await searchParams);
  const dictionary = rules.find((each) => each.state === state) ?? rules[0];
  const changes = listChanges(rules, dictionary);
  return (
    <>
      <DictionaryHeader />
      <FilterForm path={CHANGES_PATH} values={{ state }}>
        <SelectField
          name="state"
          label="State"
          defaultValue={dictionary.state}
          options={STATE_OPTIONS}
          className="max-w-xs"
        />
      </FilterForm>
      <p className="text-muted">
        Files are judged by the rules of their own term. What ends or is retired in a term no longer holds in it.
      </p>
      {[...new Set(changes.map(({ term }) => term))].map((term) => (
        <Section key={term} title={nameTerm(dictionary, term)}>
          <Table
            caption={`Changes in term ${term}`}
            head={
              <>
                <Th className="sm:w-44">Change</Th>
                <Th>Element or edit</Th>
              </>
            }
          >
            {changes
              .filter((change) => change.term === term)
              .map(({ change, subject, href, detail }, index) => (
                <tr key={index}>
                  <Td>{change}</Td>
                  <Td className="wrap-anywhere">
                    <TextLink href={href} className="font-medium">
                      {subject}
                    </TextLink>
                    <p>{detail}</p>
                  </Td>
                </tr>
              ))}
          </Table>
        </Section>
      ))}
    </>
  );
}
