import path from "node:path";
import { z } from "zod";
import { projectRoot } from "./project-root";
import { readEnvironment } from "./read-environment";

export interface Settings {
  port: number;
  host: string;
  /** The origin that people type, without a trailing slash. */
  publicUrl: string;
  /** How many reverse proxies stand in front of the portal, each adding to X-Forwarded-For. */
  trustedProxies: number;
  /** Unset means the embedded server. */
  databaseUrl: string | undefined;
  dataDir: string;
}

const PORT_RULE = "must be a whole number from 1 to 65535";
// Each of three validations holds a connection and borrows another.
const POOL_RULE = "must be a whole number, 6 or more";

const environment = z.object({
  PORT: z.coerce.number(PORT_RULE).int(PORT_RULE).min(1, PORT_RULE).max(65535, PORT_RULE).default(3000),
  HOST: z.string().default("127.0.0.1"),
  TERMGATE_URL: z.url({ protocol: /^https?$/, error: "must be an http:// or https:// address" }).optional(),
  TERMGATE_TRUSTED_PROXIES: z.coerce.number("must be a number of proxies").int().min(0).default(0),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must start with postgresql://")
    .optional(),
  TERMGATE_DB_CONNECTIONS: z.coerce.number(POOL_RULE).int(POOL_RULE).min(6, POOL_RULE).optional(),
  TERMGATE_DATA_DIR: z.string().optional(),
});

let cached: Settings | undefined;

export function settings(): Settings {
  return (cached ??= readSettings());
}

export function readSettings(): Settings {
  const env = readEnvironment(environment);
  return {
    port: env.PORT,
    host: env.HOST,
    publicUrl: new URL(env.TERMGATE_URL ?? localUrl(env.HOST, env.PORT)).origin,
    trustedProxies: env.TERMGATE_TRUSTED_PROXIES,
    databaseUrl: env.DATABASE_URL,
    dataDir: path.resolve(/* turbopackIgnore: true */ env.TERMGATE_DATA_DIR ?? `${projectRoot()}/.termgate`),
  };
}

/** The address at which this machine reaches a server that listens on `host`. */
function localUrl(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://127.0.0.1:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}
