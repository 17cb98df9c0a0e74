import { hkdfSync, randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { settings } from "./settings";

const KEY_BYTES = 32;

/** What a rotation does about each is in lib/platform/crypto/keyed-columns.ts. A new one must be covered there too. */
export type KeyPurpose =
  | "fingerprint"
  | "original"
  | "pseudonym"
  | "long identifier"
  | "password links"
  | "session cookie"
  | "server actions"
  | "throttle";

/** The one secret that every other key comes from. It is never stored in the database. */
export class MasterKey {
  readonly #bytes: Buffer;
  readonly #derived = new Map<KeyPurpose, Buffer>();

  /** `source` says where the text came from, for the error. */
  constructor(text: string, source: string) {
    this.#bytes = Buffer.from(text.trim(), /^[0-9a-f]{64}$/i.test(text.trim()) ? "hex" : "base64");
    if (this.#bytes.length !== KEY_BYTES) {
      throw new Error(`The encryption key in ${source} must be ${KEY_BYTES} bytes, written in hex or base64.`);
    }
  }

  /** A 32-byte key for one purpose. Knowing it reveals nothing about the keys for other purposes. */
  derive(purpose: KeyPurpose): Buffer {
    let key = this.#derived.get(purpose);
    if (!key) {
      key = Buffer.from(hkdfSync("sha256", this.#bytes, "termgate", purpose, KEY_BYTES));
      this.#derived.set(purpose, key);
    }
    return key;
  }

  /** Names the key without revealing it. */
  get fingerprint(): string {
    return this.derive("fingerprint").toString("hex");
  }
}

let master: MasterKey | undefined;

export function masterKey(): MasterKey {
  if (master) return master;
  if (!hasMasterKey()) {
    throw new Error(
      `The encryption key is missing. Set TERMGATE_KEY to the key that the data was written with, or put its key file back at ${keyFile()}.`,
    );
  }
  return (master = new MasterKey(process.env.TERMGATE_KEY || read(keyFile()), keySource()));
}

export function deriveKey(purpose: KeyPurpose): Buffer {
  return masterKey().derive(purpose);
}

export function keyFingerprint(): string {
  return masterKey().fingerprint;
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

/** Where the key is a file, puts its successor on disk before any data depends on it. */
export function stageKeyFile(text: string): void {
  if (!process.env.TERMGATE_KEY) writeDurably(`${keyFile()}.next`, `${text.trim()}\n`);
}

/** Makes the staged key the one in use, if it is the database's. The old one is kept, for older backups. */
export function adoptStagedKeyFile(fingerprint: string): void {
  const staged = `${keyFile()}.next`;
  if (process.env.TERMGATE_KEY || !fs.existsSync(/* turbopackIgnore: true */ staged)) return;
  const next = new MasterKey(read(staged), staged);
  if (next.fingerprint !== fingerprint) return;
  if (hasMasterKey()) writeDurably(`${keyFile()}.retired-${keyFingerprint().slice(0, 8)}`, read(keyFile()));
  fs.renameSync(staged, keyFile());
  master = next;
}

function writeDurably(file: string, text: string): void {
  fs.writeFileSync(`${file}.tmp`, text, { mode: 0o600, flush: true });
  fs.renameSync(`${file}.tmp`, file);
  const folder = fs.openSync(path.dirname(file), "r");
  fs.fsyncSync(folder);
  fs.closeSync(folder);
}

function read(file: string): string {
  return fs.readFileSync(/* turbopackIgnore: true */ file, "utf8");
}

function hasMasterKey(): boolean {
  return Boolean(process.env.TERMGATE_KEY) || fs.existsSync(/* turbopackIgnore: true */ keyFile());
}

function keyFile(): string {
  return path.join(/* turbopackIgnore: true */ settings().dataDir, "encryption.key");
}
