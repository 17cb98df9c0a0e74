import { expect, test } from "vitest";
import { forwardedAddress } from "./forwarded-address";

test.each([
  ["with no proxy, the header is ignored", "203.0.113.9", 0, "192.0.2.1"],
  ["one proxy names the client", "198.51.100.7", 1, "198.51.100.7"],
  ["what the client wrote before the proxy's entry is ignored", "203.0.113.9, 198.51.100.7", 1, "198.51.100.7"],
  ["two proxies", "203.0.113.9, 198.51.100.7, 192.0.2.2", 2, "198.51.100.7"],
  ["a request that went round the proxy", undefined, 1, "192.0.2.1"],
])("%s", (_, header, proxies, address) => {
  expect(forwardedAddress("192.0.2.1", header, proxies)).toBe(address);
});
