import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { reviewer, staffOf } from "@/lib/access/testing/actors";
import { cookieOf } from "@/lib/features/people/testing/sign-in";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { listTokens } from "@/lib/features/people/tokens/list-tokens";
import { revokeToken } from "@/lib/features/people/tokens/revoke-token";
import { db } from "@/lib/platform/db/client";
import { download } from "./download";
import { route } from "./route";

vi.stubEnv("TERMGATE_REQUESTS_PER_MINUTE", "20");

const echo = route(
  {
    permission: "submission:create",
    summary: "Echo",
    query: z.object({ n: z.coerce.number().optional() }),
    body: z.object({ text: z.string().optional() }),
  },
  async ({ actor, query, body }) => {
    if (body.text === "crash") throw new Error("student 123456789");
    return { via: actor.via, ...query, ...body };
  },
);

let addresses = 0;
async function call(headers: Record<string, string>, body = "", query = "") {
  const request = new Request(`http://localhost:3000/api/v1/echo?${query}`, {
    method: "POST",
    headers: { host: "localhost:3000", "x-forwarded-for": `192.0.2.${++addresses}`, ...headers },
    body,
  });
  const response = await echo(request, { params: Promise.resolve({}) });
  return { status: response.status, headers: Object.fromEntries(response.headers), json: await response.json() };
}

const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
const asStaff = async () => bearer(await createToken(await staffOf("ca-861"), { name: "Test" }));

describe("a token", () => {
  test("is stored only as a hash, and works until it is revoked by its owner", async () => {
    const [owner, colleague] = [await staffOf("ca-861"), await staffOf("ca-861")];
    const token = await createToken(owner, { name: "Nightly" });
    expect(JSON.stringify(await db().apiToken.findMany())).not.toContain(token.slice(3, 20));
    expect(await call(bearer(token))).toMatchObject({
      status: 200,
      json: { via: "api" },
      headers: { "cache-control": "no-store" },
    });

    const [{ id, lastUsedAt }] = await listTokens(owner);
    expect(lastUsedAt).not.toBeNull();
    await expect(revokeToken(colleague, id)).rejects.toMatchObject({ status: 404 });
    await revokeToken(owner, id);
    expect(await call(bearer(token))).toMatchObject({ status: 401, headers: { "www-authenticate": "Bearer" } });
  });

  test("stops when it expires", async () => {
    const owner = await staffOf("ca-861");
    const token = await createToken(owner, { name: "Short", days: "1" });
    expect((await call(bearer(token))).status).toBe(200);
    await db().apiToken.updateMany({ where: { userId: owner.id }, data: { expiresAt: new Date() } });
    expect((await call(bearer(token))).status).toBe(401);
  });

  test("has only its person's permissions", async () => {
    const { status, json } = await call(bearer(await createToken(await reviewer(), { name: "Test" })));
    expect([status, json.error.message]).toEqual([403, "You do not have permission to send files."]);
  });
});

test.each([
  [{ "sec-fetch-site": "same-origin" }, 200],
  [{ origin: "http://localhost:3000" }, 200],
  [{ "sec-fetch-site": "same-site", origin: "http://localhost:4000" }, 403],
  [{ "sec-fetch-site": "cross-site" }, 403],
  [{ origin: "http://localhost:4000" }, 403],
  [{ origin: "null" }, 403],
  [{}, 403],
])("a change by session with %j answers %i", async (headers, status) => {
  expect((await call({ cookie: await cookieOf(await staffOf("ca-861")), ...headers })).status).toBe(status);
});

test("a cookie that the portal did not write is no session", async () => {
  expect((await call({ cookie: "termgate-session=made-up", "sec-fetch-site": "same-origin" })).status).toBe(401);
});

test("bad input is refused with its cause", async () => {
  const headers = await asStaff();
  expect((await call(headers, '{"text":"hi"}', "n=")).json).toEqual({ via: "api", text: "hi" });
  expect(await call(headers, "", "n=x")).toMatchObject({
    status: 400,
    json: { error: { code: "invalid", fields: { n: expect.any(String) } } },
  });
  expect((await call(headers, "{")).json.error.message).toBe("The request's body is not valid JSON.");
  expect((await call(headers, '{"text":"\\u0000"}')).json.error.message).toContain("NUL");
  expect((await call(headers, JSON.stringify({ text: "x".repeat(2 ** 20) }))).status).toBe(413);
});

test("a fault of ours says nothing of its cause", async () => {
  const { status, json } = await call(await asStaff(), '{"text":"crash"}');
  expect([status, json.error.code]).toEqual([500, "internal"]);
  expect(JSON.stringify(json)).not.toContain("123456789");
});

test("requests are limited for each person and for each address", async () => {
  const [busy, crowded] = [await asStaff(), { "x-forwarded-for": "198.51.100.1" }];
  for (let count = 0; count < 20; count++) {
    expect([(await call(busy)).status, (await call(crowded)).status]).toEqual([200, 401]);
  }
  expect(await call(busy)).toMatchObject({ status: 429, headers: { "retry-after": "60" } });
  expect((await call(crowded)).status).toBe(429);
  expect((await call(await asStaff())).status).toBe(200);
});

test("a download's name stays a name", () => {
  const { headers } = download("", '../a"\r\nSet-Cookie: b=ő.csv', "text/csv");
  expect(headers.get("content-disposition")).toBe(
    `attachment; filename=".._a\\"__Set-Cookie: b=?.csv"; filename*=UTF-8''.._a%22__Set-Cookie%3A%20b%3D%C5%91.csv`,
  );
});
