import type { ComponentProps, ReactElement } from "react";
import { classNames } from "./class-names";
import { Icon, type IconName } from "./icon";
import { TextLink } from "./text-link";

const VARIANTS = {
  primary: "border-brand bg-brand text-white hover:border-brand-dark hover:bg-brand-dark",
  secondary: "border-edge bg-surface text-ink hover:bg-neutral-soft",
  danger: "border-danger bg-surface text-danger hover:bg-danger-soft",
  quiet: "border-transparent text-brand hover:bg-brand-soft",
};

export interface ButtonStyle {
  variant?: keyof typeof VARIANTS;
  small?: boolean;
  icon?: IconName;
}

export function buttonClass({ variant = "primary", small }: ButtonStyle, className?: string): string {
  return classNames(
    "inline-flex items-center justify-center gap-2 rounded-md border font-semibold no-underline",
    "disabled:opacity-60 aria-disabled:cursor-progress aria-disabled:opacity-70",
    small ? "min-h-8 px-2.5 py-1 text-sm" : "min-h-10 px-4 py-1.5",
    VARIANTS[variant],
    className,
  );
}

export function Button({
  variant,
  small,
  icon,
  className,
  children,
  ...props
}: ButtonStyle & ComponentProps<"button">): ReactElement {
  return (
    <button type="button" {...props} className={buttonClass({ variant, small }, className)}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant,
  small,
  icon,
  className,
  children,
  ...props
}: ButtonStyle & ComponentProps<typeof TextLink>): ReactElement {
  return (
    <TextLink {...props} className={buttonClass({ variant, small }, className)}>
      {icon && <Icon name={icon} />}
      {children}
    </TextLink>
  );
}

/** A plain link, since the router would fetch a download ahead of the click and so have it audited. */
export function DownloadLink({
  variant = "secondary",
  small,
  className,
  children,
  ...props
}: Omit<ButtonStyle, "icon"> & ComponentProps<"a">): ReactElement {
  return (
    <a {...props} className={buttonClass({ variant, small }, className)}>
      <Icon name="download" />
      {children}
    </a>
  );
}
