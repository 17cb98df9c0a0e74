import { can, type Actor, type Permission } from "@/lib/access";

export interface NavigationItem {
  label: string;
  href: string;
  /** Other paths that are reached from this page. */
  covers?: readonly string[];
  /** Left out, the page is public. */
  permission?: Permission;
}

const ITEMS: readonly NavigationItem[] = [
  { label: "Home", href: "/home", covers: ["/submissions", "/windows"], permission: "standing:read" },
  { label: "Review", href: "/review", covers: ["/submissions", "/windows"], permission: "review:read" },
  { label: "Windows", href: "/admin/windows", permission: "window:manage" },
  { label: "Rules", href: "/admin/rules", permission: "rules:manage" },
  { label: "People", href: "/admin/people", permission: "people:manage" },
  { label: "Colleges", href: "/admin/organizations", permission: "organizations:manage" },
  { label: "Reference tables", href: "/admin/reference-tables", permission: "reference:manage" },
  { label: "Jobs", href: "/admin/jobs", permission: "jobs:manage" },
  { label: "Audit log", href: "/admin/audit", permission: "audit:read" },
  { label: "Reports", href: "/reports", permission: "report:read" },
  { label: "Colleagues", href: "/colleagues", permission: "colleagues:manage" },
  { label: "Check files", href: "/check" },
  { label: "Dictionary", href: "/dictionary" },
];

export function navigationFor(actor: Actor | null): NavigationItem[] {
  return ITEMS.filter(({ permission }) => !permission || (actor !== null && can(actor, permission)));
}

/** Where each role's work starts. */
export function startPath(actor: Actor): string {
  return { staff: "/home", reviewer: "/review", admin: "/admin/windows" }[actor.role];
}
