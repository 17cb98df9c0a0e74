import type { ReactElement, ReactNode } from "react";
import { classNames } from "./class-names";

interface SectionProps {
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** The heading's level. */
  level?: 2 | 3 | 4;
  /** For a side column. */
  compact?: boolean;
  id?: string;
  className?: string;
  children?: ReactNode;
}

/** A titled part of a page, with no frame. Tables bring their own. */
export function Section({
  title,
  description,
  actions,
  level = 2,
  compact,
  id,
  className,
  children,
}: SectionProps): ReactElement {
  const Heading = `h${level}` as const;
  return (
    <section id={id} className={classNames("min-w-0 scroll-mt-4", compact ? "space-y-3" : "space-y-4", className)}>
      {title && (
        <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-2">
          <div className="min-w-0 grow basis-56 space-y-0.5">
            <Heading
              className={classNames("font-semibold tracking-tight", !compact && (level === 2 ? "text-xl" : "text-lg"))}
            >
              {title}
            </Heading>
            {description && <div className="max-w-3xl text-sm text-muted">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

/** A section in a white frame. */
export function Card({ className, ...props }: SectionProps): ReactElement {
  return (
    <Section
      {...props}
      className={classNames("rounded-lg border border-line bg-surface p-4", !props.compact && "sm:p-6", className)}
    />
  );
}
