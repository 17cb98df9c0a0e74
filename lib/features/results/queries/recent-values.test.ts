import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { RecentValues } from "./recent-values";

let made, recent;
const get = (key) => recent.get(key, async () => (made.push(key), key));

beforeEach(() => {
  vi.useFakeTimers();
  made = [];
  recent = new RecentValues({ sizeOf: ({ length }) => length, maxSize: 4, idleMs: 1000 });
});
afterEach(() => void vi.useRealTimers());

test("callers share one making", async () => {
  expect([...(await Promise.all([get("aa"), get("aa")])), await get("aa")]).toEqual(["aa", "aa", "aa"]);
  expect(made).toEqual(["aa"]);
});

test("the value used longest ago makes room, and one that is too large is not kept", async () => {
  for (const key of ["aa", "bb", "aa", "cc", "aa", "bb", "large", "large"]) expect(await get(key)).toBe(key);
  expect(made).toEqual(["aa", "bb", "cc", "bb", "large", "large"]);
});

test("a value goes once it has been idle", async () => {
  const makings = [];
  for (const idle of [0, 900, 900, 1000]) {
    vi.advanceTimersByTime(idle);
    await get("aa");
    makings.push(made.length);
  }
  expect(makings).toEqual([1, 1, 1, 2]);
});

test("a failure is not kept", async () => {
  await expect(recent.get("aa", () => Promise.reject(new Error("No database.")))).rejects.toThrow("No database.");
  expect(await get("aa")).toBe("aa");
});
