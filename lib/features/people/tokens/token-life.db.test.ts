import { afterEach, expect, test, vi } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { db } from "@/lib/platform/db/client";
import { authenticateToken } from "./authenticate-token";
import { createToken } from "./create-token";
import { listTokens } from "./list-tokens";
import { DAY_MS } from "./token-life";

afterEach(vi.unstubAllEnvs);

test("the operator's bound ends old tokens too, and no new one can outlast it", async () => {
  const person = await staffOf("ca-861");
  const old = await createToken(person, { name: "Old" });
  const createdAt = new Date(Date.now() - 31 * DAY_MS);
  await db().apiToken.updateMany({ data: { createdAt } });
  expect(await authenticateToken(old)).toMatchObject({ id: person.id });

  vi.stubEnv("TERMGATE_TOKEN_MAX_DAYS", "30");
  expect(await authenticateToken(old)).toBeNull();
  expect((await listTokens(person))[0].expiresAt).toBe(new Date(+createdAt + 30 * DAY_MS).toISOString());
  await expect(createToken(person, { name: "Long", days: 31 })).rejects.toThrow("at most 30 days");
  expect(await authenticateToken(await createToken(person, { name: "New" }))).toMatchObject({ id: person.id });
});
