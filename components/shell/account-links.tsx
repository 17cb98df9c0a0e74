import type { ReactElement } from "react";
import { SignOutButton } from "@/components/people/account/sign-out-button";
import { TextLink } from "@/components/ui";
import type { Actor } from "@/lib/access";
import { countUnreadNotices } from "@/lib/features/notices/list-notices";

const LINK = "inline-flex min-h-8 items-center gap-1.5 font-medium text-white no-underline hover:underline";

export async function AccountLinks({ actor }: { actor: Actor | null }): Promise<ReactElement> {
  if (!actor) {
    return (
      <TextLink href="/sign-in" className={LINK}>
        Sign in
      </TextLink>
    );
  }
  const unread = await countUnreadNotices(actor);
  return (
    <nav aria-label="Your account" className="flex flex-wrap items-center gap-x-5 text-sm">
      <span className="text-white/80 max-md:w-full md:border-r md:border-white/30 md:pr-5">{describeRole(actor)}</span>
      <TextLink href="/notices" className={LINK}>
        Notices
        {unread > 0 && (
          <span className="rounded-full bg-focus px-1.5 text-xs leading-5 font-bold text-ink">
            {unread}
            <span className="sr-only"> unread</span>
          </span>
        )}
      </TextLink>
      <TextLink href="/account" className={LINK}>
        Account
      </TextLink>
      <SignOutButton className={LINK} />
    </nav>
  );
}

function describeRole({ organization, role, states }: Actor): string {
  if (organization) return `${organization.name} (${organization.code})`;
  return `${role === "admin" ? "Admin" : "State reviewer"}, ${states.join(" and ")}`;
}
