"use client";

import { usePathname } from "next/navigation";
import type { ReactElement } from "react";
import { classNames } from "./class-names";
import { findCurrent } from "./paths";
import { TextLink } from "./text-link";

export interface Tab {
  label: string;
  href: string;
  /** Left out on every tab, the one that best matches the page's path is current. */
  current?: boolean;
}

/** Links between the pages of one subject. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactElement {
  const pathname = usePathname();
  const current = tabs.find((tab) => tab.current) ?? findCurrent(tabs, pathname);
  return (
    <nav aria-label={label} className="print:hidden">
      <ul className="flex flex-wrap gap-x-1 border-b border-line">
        {tabs.map((tab) => (
          <li key={tab.href} className="-mb-px">
            <TextLink
              href={tab.href}
              aria-current={tab === current ? "page" : undefined}
              className={classNames(
                "block border-b-3 px-3 py-2 font-medium no-underline",
                tab === current
                  ? "border-brand text-ink"
                  : "border-transparent text-muted hover:border-line hover:text-ink",
              )}
            >
              {tab.label}
            </TextLink>
          </li>
        ))}
      </ul>
    </nav>
  );
}
