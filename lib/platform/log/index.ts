import pino from "pino";
import { describeError, maskIdentifiers } from "./redact";

/**
 * JSON lines on standard error. Log ids and counts, never a name, a line of a file or a finding's message.
 * Pass an error as `err`. Masking is a second line of defence.
 */
export const log = pino(
  {
    level: process.env.TERMGATE_LOG_LEVEL || "info",
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
    hooks: { streamWrite: maskIdentifiers },
  },
  pino.destination({ fd: 2, sync: true }),
);
