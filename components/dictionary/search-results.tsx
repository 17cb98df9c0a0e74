import type { ReactElement } from "react";
import { EmptyState, formatNumber, Section, Table, Td, TextLink, Th, withQuery } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import { CatalogTable } from "./catalog-table";
import { capitalize } from "./describe";
import { RecordLink } from "./entry-links";
import { EDITS_PATH, elementPath } from "./paths";
import { RecordTypesTable } from "./record-types-table";
import { searchDictionary } from "./search-dictionary";

const MOST_SHOWN = 50;

export function SearchResults({
  rules,
  query,
  state,
}: {
  rules: Rulebook;
  query: string;
  state?: string;
}): ReactElement {
  const { records, elements, edits } = searchDictionary(rules, query, state);
  if (records.length + elements.length + edits.length === 0) {
    return (
      <EmptyState title="Nothing in the dictionary matches">
        Try an element id such as SB11, a word such as birth, or the id of an edit.
      </EmptyState>
    );
  }
  return (
    <>
      {records.length > 0 && (
        <Section title={`Layouts (${records.length})`}>
          <RecordTypesTable caption="Matching layouts" types={records} />
        </Section>
      )}
      {elements.length > 0 && (
        <Section
          title={`Elements (${formatNumber(elements.length)})`}
          description={elements.length > MOST_SHOWN && `The best ${MOST_SHOWN} are shown. Add a word to narrow them.`}
        >
          <Table
            caption="Matching elements"
            head={
              <>
                <Th>Element</Th>
                <Th>Name</Th>
                <Th>Layout</Th>
              </>
            }
          >
            {elements.slice(0, MOST_SHOWN).map(({ type, element }) => (
              <tr key={`${type.code} ${element.start}`}>
                <Th scope="row" nowrap>
                  <TextLink href={elementPath(type.code, element.id)}>{element.id}</TextLink>
                </Th>
                <Td>{capitalize(element.name)}</Td>
                <Td>
                  <RecordLink type={type} />
                </Td>
              </tr>
            ))}
          </Table>
        </Section>
      )}
      {edits.length > 0 && (
        <Section
          title={`Edits (${formatNumber(edits.length)})`}
          actions={
            edits.length > MOST_SHOWN && (
              <TextLink href={withQuery(EDITS_PATH, { q: query, state })}>See all matching edits</TextLink>
            )
          }
        >
          <CatalogTable rules={rules} caption="Matching edits" edits={edits.slice(0, MOST_SHOWN)} />
        </Section>
      )}
    </>
  );
}
