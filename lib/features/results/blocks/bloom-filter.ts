/*
 * A block's Bloom filter has a bit for every character, every pair of characters and every run of four digits, since
 * that is how a student is searched for. Runs of three characters, and whole tokens, are hashed into the remaining
 * bits. A block can hold a word only if its filter has all of that word's bits. Stored filters depend on every number here.
 */

export const FILTER_BYTES = 2560;
const PAIR_BITS = 64 * 64;
const DIGIT_BITS = 10_000;
const HASHED_BITS = 8 * FILTER_BYTES - PAIR_BITS - DIGIT_BITS;
const GOLDEN_RATIO = 0x9e3779b1;

/** Each byte of UTF-8 as one of 64 symbols, alike in either case. 0 ends a word, and the digits are 1 to 10. */
const ALPHABET = " 0123456789abcdefghijklmnopqrstuvwxyz!#$%&'()*+-./:;<=>?@_|";
const [OTHER, BEYOND_ASCII] = [62, 63];
const SYMBOLS = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte).toLowerCase();
  if (byte > 127) return BEYOND_ASCII;
  // JSON writes these in other ways, so a search cannot count on them.
  if (byte < 32 || '",\\'.includes(character)) return 0;
  return ALPHABET.includes(character) ? ALPHABET.indexOf(character) : OTHER;
});

export class BloomFilter {
  readonly bytes = new Uint8Array(FILTER_BYTES);

  /** Takes UTF-8, as it is or inside JSON. */
  addWords(text: Uint8Array): void {
    let lastFour = 0;
    let digits = 0;
    for (let index = 0; index < text.length; index++) {
      const symbol = SYMBOLS[text[index]];
      if (symbol === 0) {
        lastFour = digits = 0;
        continue;
      }
      lastFour = ((lastFour << 6) | symbol) & 0xffffff;
      digits = symbol <= 10 ? digits + 1 : 0;
      this.set(symbol);
      this.set(lastFour & 0xfff);
      // Any three digits are in nearly every block, so they count only with the character before them.
      if (digits > 3) this.set(PAIR_BITS + numberOf(lastFour));
      else if (digits === 3 ? lastFour > 0x3ffff : lastFour > 0xfff) {
        this.setHashed(digits === 3 ? lastFour : lastFour & 0x3ffff);
      }
    }
  }

  /** Words that are only ever asked for whole, such as "SB:12 XB:4". */
  addTokens(text: Uint8Array): void {
    let hash = 0;
    for (let index = 0; index <= text.length; index++) {
      if (index < text.length && SYMBOLS[text[index]] !== 0) hash = Math.imul(hash ^ text[index], GOLDEN_RATIO);
      else if (hash !== 0) {
        this.setHashed(hash);
        this.setHashed(hash >>> 11);
        hash = 0;
      }
    }
  }

  /** Gives a test of whether the filter at an offset in some bytes has all of this one's bits. */
  matcher(): (filters: Uint8Array, offset: number) => boolean {
    const { bytes } = this;
    const used = [...bytes.keys()].filter((index) => bytes[index] !== 0);
    return (filters, offset) => used.every((index) => (filters[offset + index] & bytes[index]) === bytes[index]);
  }

  private setHashed(value: number): void {
    this.set(PAIR_BITS + DIGIT_BITS + (((Math.imul(value, GOLDEN_RATIO) >>> 16) * HASHED_BITS) >>> 16));
  }

  private set(bit: number): void {
    this.bytes[bit >> 3] |= 1 << (bit & 7);
  }
}

function numberOf(four: number): number {
  return 1000 * (four >> 18) + 100 * ((four >> 12) & 63) + 10 * ((four >> 6) & 63) + (four & 63) - 1111;
}
