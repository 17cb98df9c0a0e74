import type { ReactElement, ReactNode } from "react";
import { Icon } from "./icon";
import { TextLink } from "./text-link";

export interface Breadcrumb {
  label: string;
  href: string;
}

interface PageHeaderProps {
  title: ReactNode;
  description?: ReactNode;
  /** The pages above this one. */
  breadcrumbs?: readonly Breadcrumb[];
  /** Stands beside the title. */
  tag?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, description, breadcrumbs = [], tag, actions }: PageHeaderProps): ReactElement {
  return (
    <div className="space-y-2">
      {breadcrumbs.length > 0 && (
        <nav aria-label="Breadcrumb" className="print:hidden">
          <ol className="flex flex-wrap items-center gap-x-1.5 text-sm text-muted">
            {breadcrumbs.map((crumb) => (
              <li key={crumb.href} className="flex items-center gap-1.5">
                <TextLink href={crumb.href} className="py-0.5 text-muted">
                  {crumb.label}
                </TextLink>
                <Icon name="right" className="size-3" />
              </li>
            ))}
          </ol>
        </nav>
      )}
      <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
        <div className="min-w-0 grow basis-80 space-y-1">
          <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
            <h1 className="min-w-0 text-2xl font-bold tracking-tight sm:text-3xl">{title}</h1>
            {tag}
          </div>
          {description && <div className="max-w-3xl text-muted">{description}</div>}
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
      </div>
    </div>
  );
}
