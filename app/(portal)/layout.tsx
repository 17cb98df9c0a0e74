import type { ReactNode } from "react";
import { requireActor } from "@/lib/runtime/http/next";

/** A second line of defence: each page also asks for the permission that it needs. */
export default async function PortalLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  await requireActor();
  return children;
}
