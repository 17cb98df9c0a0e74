import { buildId } from "./bin/build/portal.js";
import { outsidePackages } from "./bin/build/workspace.js";

process.env.NEXT_TELEMETRY_DISABLED = "1";

const root = import.meta.dirname;
const packages = outsidePackages(root);

/** @type {import("next").NextConfig} */
export default {
  serverExternalPackages: ["pg-boss", "pg-copy-streams", "nodemailer"],
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  images: { unoptimized: true },
  // `npm test` runs the type checker, so a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  generateBuildId: () => buildId(root),
  // Chunks and server actions are named by their paths from a root, so no root may include the host's own folders.
  turbopack: { root },
  experimental: {
    agentUpgrade: false,
    turbopackFileSystemCacheForBuild: false,
    turbopackAdditionalRoots: packages ? { packages: { path: packages } } : undefined,
  },
};
