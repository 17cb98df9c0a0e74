import type { z } from "zod";

/** Checks environment variables against `schema`. An empty variable counts as unset, and errors never show a value. */
export function readEnvironment<Schema extends z.ZodType>(schema: Schema): z.output<Schema> {
  const variables = Object.fromEntries(Object.entries(process.env).filter(([, value]) => value !== ""));
  const result = schema.safeParse(variables);
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => `${issue.path.join(".")}: ${issue.message}`);
  throw new Error(`Check these settings. ${problems.join("; ")}`);
}
