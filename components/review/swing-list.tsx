import type { ReactElement } from "react";
import { formatDateTime } from "@/components/ui";
import type { SwingView } from "@/lib/features/review/year-over-year/list-swings";
import { Quote } from "./quote";

interface SwingListProps {
  swings: readonly (SwingView & { collegeName?: string })[];
  /** The page shows several colleges. */
  named?: boolean;
}

/** Each swing, with its explanation beneath. */
export function SwingList({ swings, named }: SwingListProps): ReactElement {
  return (
    <ul className="list-disc space-y-1.5 pl-5">
      {swings.map(({ college, collegeName, swing, sentence, explanation }) => (
        <li key={`${college} ${swing}`} className="break-inside-avoid space-y-1">
          <p>
            {named && `${collegeName}: `}
            {sentence}
          </p>
          {explanation && (
            <Quote source={`${explanation.authorName} explained on ${formatDateTime(explanation.createdAt)}`}>
              {explanation.text}
            </Quote>
          )}
        </li>
      ))}
    </ul>
  );
}
