import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { readSettings } from "./settings";

beforeEach(() => {
  for (const name of ["PORT", "HOST", "TERMGATE_URL"]) vi.stubEnv(name, "");
});
afterEach(() => vi.unstubAllEnvs());

test("with nothing set, the portal is on loopback with the embedded database", () => {
  expect(readSettings()).toMatchObject({
    host: "127.0.0.1",
    publicUrl: "http://127.0.0.1:3000",
    databaseUrl: undefined,
  });
});

test.each([
  [{ HOST: "0.0.0.0", PORT: "8080" }, "http://127.0.0.1:8080"],
  [{ HOST: "::1" }, "http://[::1]:3000"],
  [{ TERMGATE_URL: "https://mis.example/" }, "https://mis.example"],
])("the public address with %j", (variables, publicUrl) => {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  expect(readSettings().publicUrl).toBe(publicUrl);
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "70000"],
  ["TERMGATE_URL", "mis.example"],
  ["DATABASE_URL", "mysql://user:secret@db.example/mis"],
])("a bad %s is named, and its value is not shown", (name, value) => {
  vi.stubEnv(name, value);
  expect(readSettings).toThrow(name);
  expect(readSettings).not.toThrow(value);
});
