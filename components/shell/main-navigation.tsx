"use client";

import { usePathname } from "next/navigation";
import { useState, type ReactElement, type ReactNode } from "react";
import { Icon, TextLink, classNames } from "@/components/ui";
import { findCurrent } from "@/components/ui/paths";
import type { NavigationItem } from "./navigation";

interface MainNavigationProps {
  brand: ReactNode;
  items: readonly NavigationItem[];
  /** Who is signed in, or the way to sign in. */
  account: ReactNode;
}

/** Two bars on a wide screen. On a phone the links fold into a menu. */
export function MainNavigation({ brand, items, account }: MainNavigationProps): ReactElement {
  const pathname = usePathname();
  const [openAt, setOpenAt] = useState<string | null>(null);
  const open = openAt === pathname;
  const current = findCurrent(items, pathname);
  return (
    <header className="print:hidden">
      <div className="bg-brand-dark text-white">
        <div className="page-width flex flex-wrap items-center justify-between gap-x-6 py-2.5">
          {brand}
          <button
            type="button"
            aria-expanded={open}
            aria-controls="account-links main-links"
            onClick={() => setOpenAt(open ? null : pathname)}
            className="flex min-h-10 items-center gap-2 rounded-md border border-white/50 px-3 font-semibold md:hidden"
          >
            <Icon name="menu" />
            Menu
          </button>
          <div
            id="account-links"
            className={classNames("min-w-0 max-md:w-full max-md:pt-3 max-md:pb-1", !open && "max-md:hidden")}
          >
            {account}
          </div>
        </div>
      </div>
      <nav
        id="main-links"
        aria-label="Main"
        className={classNames("border-b border-line bg-surface", !open && "max-md:hidden")}
      >
        <ul className="page-width flex flex-col gap-x-6 max-md:py-2 md:flex-row md:flex-wrap">
          {items.map((item) => (
            <li key={item.href}>
              <TextLink
                href={item.href}
                aria-current={item === current ? "page" : undefined}
                className={classNames(
                  "block py-2.5 text-[0.9375rem] font-medium no-underline max-md:border-l-3 max-md:pl-3 md:border-b-3 md:pt-3",
                  item === current
                    ? "border-brand text-ink"
                    : "border-transparent text-muted hover:border-line hover:text-ink",
                )}
              >
                {item.label}
              </TextLink>
            </li>
          ))}
        </ul>
      </nav>
    </header>
  );
}
