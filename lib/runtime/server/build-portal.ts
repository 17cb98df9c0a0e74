import { buildPortal as build } from "@/bin/build/portal";
import { projectRoot } from "@/lib/platform/config/project-root";

export function buildPortal(signal?: AbortSignal): Promise<void> {
  return build(projectRoot(), {
    signal,
    onBuild: () => console.log("Building the portal. This takes a minute or so, once."),
  });
}
