import type { ReactElement, ReactNode } from "react";
import { TextLink } from "@/components/ui";
import type { Actor } from "@/lib/access";
import { isDemoAccount } from "@/lib/runtime/demo/accounts";
import { AccountLinks } from "./account-links";
import { MainNavigation } from "./main-navigation";
import { navigationFor, startPath } from "./navigation";

export function Shell({ actor, children }: { actor: Actor | null; children: ReactNode }): ReactElement {
  const isDemo = actor !== null && isDemoAccount(actor);
  return (
    <>
      <a
        href="#main"
        className="absolute top-2 left-2 z-50 rounded-md bg-focus px-4 py-2 font-semibold text-ink not-focus:sr-only"
      >
        Skip to main content
      </a>
      <MainNavigation
        brand={
          <TextLink
            href={actor ? startPath(actor) : "/"}
            className="flex items-center gap-1.5 text-xl font-bold tracking-tight text-white no-underline"
          >
            <img src="/icon.svg" alt="" width={32} height={32} className="-ml-1.5" />
            Termgate
            {isDemo && (
              <span className="ml-1.5 rounded border border-white/50 px-1.5 text-xs leading-5 font-medium tracking-normal">
                Demo
              </span>
            )}
          </TextLink>
        }
        items={navigationFor(actor)}
        account={<AccountLinks actor={actor} />}
      />
      <main id="main" tabIndex={-1} className="page-width grow space-y-8 pt-6 pb-16 sm:pt-8">
        {children}
      </main>
      <footer className="border-t border-line bg-surface print:hidden">
        <p className="page-width py-5 text-sm text-muted">
          Termgate checks community college reporting files against the state’s{" "}
          <TextLink href="/dictionary" className="text-muted">
            data element dictionary
          </TextLink>
          .{isDemo && " This demo uses real colleges’ names. Its records, people and messages are made up."}
        </p>
      </footer>
    </>
  );
}
