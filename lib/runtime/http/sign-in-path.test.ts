import { expect, test } from "vitest";
import { pathAfterSignIn, signInPath } from "./sign-in-path";

test("a sign-in returns to the page that was asked for", () => {
  const path = "/submissions/1/findings?edit=SB03&q=a%20b";
  const next = new URLSearchParams(signInPath(path).split("?")[1]).get("next");
  expect(pathAfterSignIn(next)).toBe(path);
  expect(signInPath("/home")).toBe("/sign-in");
});

test.each([
  "https://other.example/",
  "//other.example",
  "/\\other.example",
  "/\t/other.example",
  "/.//other.example",
  "javascript:1",
  "",
  null,
])("a sign-in does not lead to %j", (next) => expect(pathAfterSignIn(next)).toBe("/home"));
