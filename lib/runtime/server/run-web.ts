import { once } from "node:events";
import http from "node:http";
import { format } from "node:util";
import { securityHeaders } from "@/lib/runtime/http/security-headers";
import { deriveKey } from "@/lib/platform/config/keys";
import { projectRoot } from "@/lib/platform/config/project-root";
import { settings } from "@/lib/platform/config/settings";
import { log } from "@/lib/platform/log";
import { makeWayForPage } from "@/lib/features/uploads/take-turn";
import { buildPortal } from "./build-portal";
import { forwardedAddress } from "./forwarded-address";
import { runService, type Service } from "./run-service";

// Longer than a load balancer's usual 60 s, so that it never reuses a connection that we have just closed.
const KEEP_ALIVE_MS = 75_000;

export async function runWeb({ dev = false }: { dev?: boolean }): Promise<never> {
  const supervised = Boolean(process.send);
  if (!dev && !supervised) await buildPortal();
  if (!dev) logConsoleErrors();
  return runService("web", () => startWeb(dev));
}

async function startWeb(dev: boolean): Promise<Service> {
  const { host, port, publicUrl, dataDir, trustedProxies } = settings();
  Object.assign(process.env, {
    NODE_ENV: dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    NEXTAUTH_URL: publicUrl,
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: deriveKey("server actions").toString("base64"),
    TERMGATE_DATA_DIR: dataDir,
  });
  process.chdir(projectRoot());

  // React chooses its build as it loads, so NODE_ENV has to be set first.
  const { default: next } = await import("next");
  const portal = next({ dev, dir: projectRoot(), hostname: host, port, quiet: true });
  await portal.prepare();
  const handle = portal.getRequestHandler();

  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const forwardedFor = request.headers["x-forwarded-for"]?.toString();
    request.headers["x-forwarded-for"] = forwardedAddress(
      request.socket.remoteAddress ?? "",
      forwardedFor,
      trustedProxies,
    );
    // Next refuses a form whose Origin is not its host, and a proxy may have rewritten Host.
    if (request.headers.origin === publicUrl) request.headers["x-forwarded-host"] = new URL(publicUrl).host;
    // After a form Next fetches the next page from this server, and with this header it would try that over TLS.
    delete request.headers["x-forwarded-proto"];
    if (!request.url?.startsWith("/api/")) response.once("close", makeWayForPage());
    response.setHeaders(securityHeaders());
    handle(request, response).catch((error: unknown) => {
      log.error({ err: error }, "a request failed");
      response.destroy();
    });
  });
  await once(server.listen(port, host), "listening");

  return {
    async stop(): Promise<void> {
      const closed = once(server.close(), "close");
      const cutOff = setTimeout(() => server.closeAllConnections(), 2_000);
      if (!dev) await closed;
      clearTimeout(cutOff);
      await portal.close();
    },
  };
}

/** Next and next-auth print whole error objects, and some of those quote students' records. */
function logConsoleErrors(): void {
  for (const level of ["error", "warn"] as const) {
    console[level] = (...parts: unknown[]) => {
      const err = parts.find((part) => part instanceof Error);
      const words = parts.filter((part) => typeof part !== "object");
      log[level]({ err }, format(...words).trim());
    };
  }
}
