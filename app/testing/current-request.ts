import { createRequire } from "node:module";
import { vi } from "vitest";

/** Stands in for the request that Next keeps for pages and actions. Import it before them. */
export const currentRequest = { headers: new Headers() };

const requestFunctions = {
  headers: async () => currentRequest.headers,
  cookies: async () => ({ getAll: () => [] }),
};

vi.doMock("next/headers", () => requestFunctions);
// next-auth loads it with require, which a mock does not reach.
Object.assign(createRequire(import.meta.url)("next/headers"), requestFunctions);

vi.doMock("next/cache", () => ({ refresh() {} }));
vi.doMock("next/server", async (original) => ({ ...(await original<object>()), connection: async () => {} }));
vi.doMock("next/navigation", async (original) => ({
  ...(await original<object>()),
  useRouter: () => ({}),
  usePathname: () => "/",
  useSearchParams: () => new URLSearchParams(),
}));
