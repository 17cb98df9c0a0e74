import { SSN_LIKE } from "@/lib/shared/ssn";

interface ErrorDescription {
  type: string;
  message: string;
  code?: unknown;
  stack?: string;
  cause?: ErrorDescription;
}

// Matches whole JSON strings, so that numbers such as byte counts are left alone.
const JSON_STRING = /"(?:[^"\\]|\\.)*"/g;
const UUID_OR_ESCAPE = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|\\(?:u[0-9a-f]{4}|\\)/;
const UUID_OR_DIGITS = new RegExp(`${UUID_OR_ESCAPE.source}|(${SSN_LIKE.source})`, "g");
const PRISMA_BAD_INPUT = /Code: `22|invalid input/i;

/** Hides whatever could be a Social Security number in the strings of a JSON line. */
export function maskIdentifiers(line: string): string {
  return line.replace(JSON_STRING, (text) =>
    text.replace(UUID_OR_DIGITS, (match, digits?: string) => (digits ? "[masked]" : match)),
  );
}

/** Parsers quote the input that they refuse: JavaScript's, and PostgreSQL's (class 22), which Prisma passes on. */
export function withoutQuotedInput(error: Error): string {
  const quotes =
    error instanceof SyntaxError ||
    /^22/.test(String("code" in error && error.code)) ||
    PRISMA_BAD_INPUT.test(error.message);
  return quotes ? error.message.replace(/".*"/s, '"[masked]"') : error.message;
}

/** Keeps only an error's own words. PostgreSQL's `detail` and `where` quote the offending row. */
export function describeError(error: unknown): ErrorDescription {
  if (!(error instanceof Error)) return { type: typeof error, message: String(error) };
  const message = withoutQuotedInput(error);
  return {
    type: error.name,
    message,
    code: "code" in error ? error.code : undefined,
    stack: error.stack?.replace(error.message, () => message),
    cause: error.cause instanceof Error ? describeError(error.cause) : undefined,
  };
}
