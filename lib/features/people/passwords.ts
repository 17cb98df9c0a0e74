import { hash, verify } from "@node-rs/argon2";
import { z } from "zod";

export const MIN_PASSWORD_LENGTH = 12;

const newPassword = z
  .string("Enter a password.")
  .min(MIN_PASSWORD_LENGTH, `Use at least ${MIN_PASSWORD_LENGTH} characters.`)
  .max(256, "Use at most 256 characters.")
  .refine((password) => new Set(password).size >= 5, "Use a password with more variety in it.");

/** The schema of a form in which a new password is typed twice. */
export function withNewPassword<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>> & { password: string }> {
  const pair = z
    .object({ password: newPassword, repeat: z.string().optional() })
    .refine(({ password, repeat }) => password === repeat, { path: ["repeat"], error: "The two passwords differ." });
  return z.intersection(z.object(shape), pair);
}

/** Argon2id, at the cost that OWASP recommends. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize("NFKC"), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function passwordMatches(stored: string | null | undefined, password: string): Promise<boolean> {
  if (stored) return verify(stored, password.normalize("NFKC"));
  await hashPassword(password);
  return false;
}
