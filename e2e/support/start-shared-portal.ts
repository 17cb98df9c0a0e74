import fs from "node:fs";
import { startPortal } from "./portal";

/** Builds the portal for production and starts it with demo data, unless E2E_URL names one that is running. */
export default async function startSharedPortal() {
  if (process.env.E2E_URL) return;
  const portal = await startPortal({ demo: true });
  process.env.E2E_URL = portal.url;
  process.env.E2E_DATA_DIR = portal.dataDir;
  return async () => {
    await portal.stop();
    fs.mkdirSync("test-results", { recursive: true });
    fs.writeFileSync("test-results/portal.log", portal.process.output);
  };
}
