import fc from "fast-check";
import { expect, test } from "vitest";
import { Fingerprints } from "./fingerprints";

function fingerprintsOf(hashes) {
  const bytes = Buffer.alloc(16 * hashes.length);
  hashes.forEach((hash, index) => bytes.writeBigInt64BE(hash, 16 * index + 8));
  return new Fingerprints(new Int32Array(new Uint8Array(bytes).buffer));
}

test("the nth of a kind is matched when the other side has n of them, also where hashes share a half", () => {
  const half = fc.constantFrom(0n, 1n, 64n, 0x7fffffffn);
  const hashes = fc.array(
    fc.tuple(half, half).map(([high, low]) => (high << 32n) | low),
    { maxLength: 40 },
  );
  const count = (list, hash) => list.filter((one) => one === hash).length;
  fc.assert(
    fc.property(hashes, hashes, (ours, theirs) => {
      const expected = ours.map((hash, index) => Number(count(ours.slice(0, index), hash) < count(theirs, hash)));
      expect([...fingerprintsOf(ours).matchedIn(fingerprintsOf(theirs))]).toEqual(expected);
    }),
    { seed: 1, numRuns: 300 },
  );
});
