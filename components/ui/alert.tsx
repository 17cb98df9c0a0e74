import type { ReactElement, ReactNode } from "react";
import { classNames } from "./class-names";
import { Icon } from "./icon";
import { TONES, type Tone } from "./tone";

interface AlertProps {
  tone?: Tone;
  title?: ReactNode;
  /** Set it when the alert appears after the page has loaded, so that it is read out. */
  role?: "alert" | "status";
  children?: ReactNode;
}

export function Alert({ tone = "info", title, role, children }: AlertProps): ReactElement {
  const { text, fill, border, icon } = TONES[tone];
  return (
    <div role={role} className={classNames("flex gap-3 rounded-md border-l-4 px-4 py-3 text-ink", fill, border)}>
      <Icon name={icon} className={classNames("mt-0.5 size-5", text)} />
      <div className="min-w-0 grow space-y-1.5">
        {title && <p className="font-semibold">{title}</p>}
        {children}
      </div>
    </div>
  );
}
