import type { RecordType } from "@/lib/engine/rules/model";
import { problem } from "../problem";
import type { IntakeProblem, RawRecord } from "../types";

interface LostZeroWatcher {
  see(records: readonly RawRecord[]): void;
  warnings(): IntakeProblem[];
}

/**
 * An X picture takes a short value as it stands, so its zeros cannot be restored. Numbers of uneven length, none
 * starting with a zero, are the mark that Excel leaves.
 */
export function lostZeroWatcher(type: RecordType): LostZeroWatcher {
  const watched = type.elements
    .filter(
      ({ form, codes, protection }) => type.format === "fixed" && (protection === "identifier" || !(form || codes)),
    )
    .map((element) => ({ element, lengths: new Set<number>(), keepsZeros: false }));

  return {
    see(records) {
      for (const column of watched) {
        const { start, width } = column.element;
        for (const record of records) {
          const value = record.type === type ? record.text.slice(start, start + width).trimEnd() : "";
          if (!/^\d+$/.test(value)) continue;
          column.lengths.add(value.length);
          column.keepsZeros ||= value.length > 1 && value[0] === "0";
        }
      }
    },
    warnings: () =>
      watched
        .filter(({ lengths, keepsZeros }) => lengths.size > 1 && !keepsZeros)
        .map(({ element: { id, name }, lengths }) =>
          problem(
            "column-may-lack-zeros",
            `${id} (${name}) holds numbers of ${Math.min(...lengths)} to ${Math.max(...lengths)} digits, none with a leading zero. ` +
              "It is ambiguous whether the short ones lost zeros in Excel. They were read as they stand.",
            [id],
          ),
        ),
  };
}
