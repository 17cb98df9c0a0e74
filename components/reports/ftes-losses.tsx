import type { ReactElement, ReactNode } from "react";
import { EditName } from "@/components/submissions/edit-name";
import { formatNumber, Section, Table, Tag, Td, TextLink, Th } from "@/components/ui";
import type { Rulebook } from "@/lib/engine/rules/model";
import type { Ftes, PricedFigure } from "@/lib/states/california/ftes/schema";
import { formatDollars, formatFtes } from "@/lib/states/california/ftes/wording";

interface LossesProps {
  rules: Rulebook;
  ftes: Ftes;
  detailPath?(page: "sections" | "claims", query?: object): string;
}

interface LossTableProps {
  caption: string;
  heading: string;
  hasRate: boolean;
  rows: readonly { key: string; name: ReactNode; figure: PricedFigure }[];
}

function LossTable({ caption, heading, hasRate, rows }: LossTableProps): ReactElement {
  const head = [heading, "Enrollments", "FTES", ...(hasRate ? ["Dollars"] : [])].map((text, index) => (
    <Th key={text} numeric={index > 0}>
      {text}
    </Th>
  ));
  return (
    <Table caption={caption} head={head}>
      {rows.map(({ key, name, figure }) => (
        <tr key={key}>
          <Th scope="row" wide>
            {name}
          </Th>
          <Td numeric>{formatNumber(figure.enrollments! + figure.notWorkedOut!)}</Td>
          <Td numeric>
            {formatFtes(figure)}
            {figure.ftes !== null && figure.notWorkedOut !== 0 && (
              <span className="block text-muted">{formatNumber(figure.notWorkedOut!)} not worked out</span>
            )}
          </Td>
          {hasRate && <Td numeric>{figure.dollars === null ? "–" : formatDollars(figure.dollars)}</Td>}
        </tr>
      ))}
    </Table>
  );
}

/** What errors hold back, and what passes every edit but looks wrongly claimed. */
export function FtesLosses({
  rules,
  ftes: { heldBack, claims, dollarsPerFtes },
  detailPath,
}: LossesProps): ReactElement {
  const hasRate = dollarsPerFtes !== null;
  return (
    <>
      {heldBack && heldBack.causes.length > 0 && (
        <Section
          level={3}
          title="Held back by errors"
          description="Claimed enrollments that are rejected, or whose student, section or course is. One with two causes counts under each."
          actions={
            detailPath && <TextLink href={detailPath("sections", { only: "held-back" })}>See their sections</TextLink>
          }
        >
          <LossTable
            caption="FTES held back by each edit"
            heading="Edit"
            hasRate={hasRate}
            rows={heldBack.causes.map((figure) => ({
              key: figure.edit,
              name: <EditName rules={rules} edit={figure.edit} />,
              figure,
            }))}
          />
        </Section>
      )}
      {claims.length > 0 && (
        <Section level={3} title="Claims to check" description="These pass every edit. Each may have a good reason.">
          <LossTable
            caption="Claims to check"
            heading="What was found"
            hasRate={hasRate}
            rows={claims.map((figure) => ({
              key: figure.code,
              figure,
              name: (
                <>
                  <span className="mr-2">
                    {detailPath ? (
                      <TextLink href={detailPath("claims", { check: figure.code })}>{figure.name}</TextLink>
                    ) : (
                      figure.name
                    )}
                  </span>
                  <Tag tone={figure.looks === "over-claimed" ? "warning" : "info"}>Looks {figure.looks}</Tag>
                </>
              ),
            }))}
          />
        </Section>
      )}
    </>
  );
}
