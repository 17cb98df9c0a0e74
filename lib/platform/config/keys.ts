import { hkdfSync, randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { settings } from "./settings";

const KEY_BYTES = 32;

let master: Buffer | undefined;
const derived = new Map<string, Buffer>();

/** The one secret that every other key comes from. It is never stored in the database. */
function masterKey(): Buffer {
  if (master) return master;
  if (!hasMasterKey()) {
    throw new Error(
      `The encryption key is missing. Set TERMGATE_KEY to the key that the data was written with, or put its key file back at ${keyFile()}.`,
    );
  }
  const text = (process.env.TERMGATE_KEY || fs.readFileSync(/* turbopackIgnore: true */ keyFile(), "utf8")).trim();
  const key = Buffer.from(text, /^[0-9a-f]{64}$/i.test(text) ? "hex" : "base64");
  if (key.length !== KEY_BYTES) {
    throw new Error(`The encryption key in ${keySource()} must be ${KEY_BYTES} bytes, written in hex or base64.`);
  }
  return (master = key);
}

/** A 32-byte key for one purpose. Knowing it reveals nothing about the keys for other purposes. */
export function deriveKey(purpose: string): Buffer {
  let key = derived.get(purpose);
  if (!key) {
    key = Buffer.from(hkdfSync("sha256", masterKey(), "termgate", purpose, KEY_BYTES));
    derived.set(purpose, key);
  }
  return key;
}

/** Names the key without revealing it. */
export function keyFingerprint(): string {
  return deriveKey("fingerprint").toString("hex");
}

/** Where the key comes from, for messages. */
export function keySource(): string {
  return process.env.TERMGATE_KEY ? "TERMGATE_KEY" : keyFile();
}

/** Only for a new database: a fresh key cannot read what another one wrote. */
export function createKeyIfMissing(): void {
  if (hasMasterKey()) return;
  fs.mkdirSync(settings().dataDir, { recursive: true, mode: 0o700 });
  fs.writeFileSync(keyFile(), `${randomBytes(KEY_BYTES).toString("hex")}\n`, { mode: 0o600, flag: "wx", flush: true });
}

function hasMasterKey(): boolean {
  return Boolean(process.env.TERMGATE_KEY) || fs.existsSync(/* turbopackIgnore: true */ keyFile());
}

function keyFile(): string {
  return path.join(/* turbopackIgnore: true */ settings().dataDir, "encryption.key");
}
