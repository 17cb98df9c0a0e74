/*
 * A Bloom filter has one bit for every run of four digits, since that is how a student is searched for. Runs of three
 * other characters, and links, are hashed into the remaining bits. A text can hold a word only if its filter has
 * all of that word's bits. Stored filters depend on every number here: to change one, set them all to null.
 */

/** With its tags, a block stays under the 2 kB at which PostgreSQL would compress it. */
const BYTES = 1792;
const DIGIT_BITS = 10_000;
const HASHED_BITS = 8 * BYTES - DIGIT_BITS;
const GOLDEN_RATIO = 0x9e3779b1;
const [SPACE, ZERO, NINE, LOWER_CASE] = [0x20, 0x30, 0x39, 0x20];

export class BloomFilter {
  readonly bytes = new Uint8Array(BYTES);

  addWords(text: string): void {
    const characters = spell(text);
    let lastFour = 0;
    let length = 0;
    let digits = 0;
    for (let index = 0; index < text.length; index++) {
      const code = characters[index];
      lastFour = (lastFour << 8) | code | LOWER_CASE;
      length = code === SPACE ? 0 : length + 1;
      digits = code >= ZERO && code <= NINE ? digits + 1 : 0;
      // Any three digits are in nearly every block, so they count only with the character before them.
      if (digits < 3) {
        if (length >= 3) this.setHashed(lastFour & 0xffffff);
      } else if (digits > 3) this.set(numberOf(lastFour));
      else if (length > 3) this.setHashed(lastFour);
    }
  }

  /** Whole links, such as "SB:12 XB:4". Each takes two bits, where a word has one for each of its runs. */
  addLinks(links: string): void {
    let hash = 0;
    for (let index = 0; index < links.length; index++) {
      hash = Math.imul(hash ^ links.charCodeAt(index), GOLDEN_RATIO);
      if (index + 1 < links.length && links.charCodeAt(index + 1) !== SPACE) continue;
      this.setHashed(hash);
      this.setHashed(hash >>> 11);
      hash = 0;
      index++;
    }
  }

  /** Numbered as PostgreSQL's `get_bit` numbers them. */
  bits(): number[] {
    const bits: number[] = [];
    for (let bit = 0; bit < 8 * BYTES; bit++) if (this.bytes[bit >> 3] & (1 << (bit & 7))) bits.push(bit);
    return bits;
  }

  private setHashed(value: number): void {
    this.set(DIGIT_BITS + (((Math.imul(value, GOLDEN_RATIO) >>> 16) * HASHED_BITS) >>> 16));
  }

  private set(bit: number): void {
    this.bytes[bit >> 3] |= 1 << (bit & 7);
  }
}

let spelling = Buffer.alloc(1024);

/** Starts with one byte for each character, which a loop reads faster than a string. The next call overwrites it. */
function spell(text: string): Buffer {
  if (spelling.length < 3 * text.length) spelling = Buffer.alloc(3 * text.length);
  const isAscii = spelling.write(text) === text.length;
  if (!isAscii) for (let index = 0; index < text.length; index++) spelling[index] = fold(text[index]);
  return spelling;
}

/** Beyond Latin-1, PostgreSQL and JavaScript may not agree on case, so all characters count as one. */
function fold(character: string): number {
  const lower = character.toLowerCase().charCodeAt(0);
  return lower <= 0xff ? lower : 0xff;
}

/** Of four ASCII digits, a byte each. */
function numberOf(four: number): number {
  return 1000 * ((four >> 24) & 15) + 100 * ((four >> 16) & 15) + 10 * ((four >> 8) & 15) + (four & 15);
}
