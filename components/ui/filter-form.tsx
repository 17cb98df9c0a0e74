import Form from "next/form";
import type { ReactElement, ReactNode } from "react";
import { Button, ButtonLink } from "./button";
import { withQuery } from "./paths";

interface FilterFormProps {
  /** The page's path. The fields go into its query string. */
  path: string;
  /** The filters in effect. The fields start afresh when these change, as on going back. */
  values?: object;
  /** Parameters that stay as they are, also when the filters are cleared. */
  hidden?: Record<string, string | undefined>;
  label?: string;
  children: ReactNode;
}

export function FilterForm({
  path,
  values = {},
  hidden = {},
  label = "Filters",
  children,
}: FilterFormProps): ReactElement {
  return (
    <Form
      key={JSON.stringify(values)}
      action={path}
      prefetch={false}
      scroll={false}
      role="search"
      aria-label={label}
      className="flex flex-wrap items-end gap-3 rounded-lg border border-line bg-surface p-4 *:grow *:basis-36"
    >
      {Object.entries(hidden).map(
        ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
      )}
      {children}
      <div className="flex grow-0! basis-auto! gap-2">
        <Button type="submit">Apply</Button>
        {Object.values(values).some(Boolean) && (
          <ButtonLink href={withQuery(path, hidden)} variant="quiet" scroll={false}>
            Clear
          </ButtonLink>
        )}
      </div>
    </Form>
  );
}
