import { buildRoot } from "./bin/build/workspace.js";

process.env.NEXT_TELEMETRY_DISABLED = "1";

/** @type {import("next").NextConfig} */
export default {
  serverExternalPackages: ["pg-boss", "pg-copy-streams", "nodemailer"],
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  images: { unoptimized: true },
  // `npm test` runs the type checker, so a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: buildRoot(import.meta.dirname) },
  experimental: { agentUpgrade: false, turbopackFileSystemCacheForBuild: false },
};
