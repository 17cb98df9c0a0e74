import type { Values } from "./campus";

export type Mistakes = "none" | "typical" | "every-record";

/** Changes a right record in a way that rejects it. */
type Mistake = (record: Values) => Values;

const MISTAKES: Readonly<Record<string, readonly Mistake[]>> = {
  SB: [
    ({ SB03 }) => ({ SB03: SB03.slice(4) + SB03.slice(0, 4) }),
    ({ SB04 }) => ({ SB04: SB04.toLowerCase() }),
    ({ SB08 }) => ({ SB08: SB08.slice(0, 5) }),
    () => ({ SB11: "7XXXX", SB15: "1", SB12: "XXXXXX" }),
    () => ({ SB16: "012.50" }),
  ],
  SX: [
    ({ SX01 }) => ({ SX02: `${SX01.slice(0, 4)}26`, SX03: "0300", SX04: "W" }),
    () => ({ SX02: "888888", SX03: "8888", SX04: "W" }),
    ({ CB00 }) => ({ CB00: CB00.replace("000", "OOO") }),
    () => ({ SX04: "C-" }),
    () => ({ SX02: "888888", SX03: "0750", SX04: "A" }),
  ],
  CB: [() => ({ CB09: "Z" })],
  XB: [() => ({ XB11: "000000" })],
  XF: [() => ({ XF07: "00000" })],
  XE: [() => ({ XE03: "20000" })],
  EB: [() => ({ EB09: "" }), ({ EB02 }) => ({ EB02: `${EB02.slice(0, 6)}99` })],
  EJ: [() => ({ EJ04: "30." })],
  SG: [() => ({ SG14: "NS" })],
  SD: [({ SD01 }) => ({ SD01: SD01.toLowerCase() })],
  SN: [() => ({ SN02: "85" }), () => ({ SN03: "A", SN04: "999999" })],
  SP: [() => ({ GI92: "" })],
};

/** How far apart the mistakes of a typical set are. The other record types have none. */
const SPACING: Readonly<Record<string, number>> = { SB: 23, SX: 31, SN: 7, XF: 19, EJ: 11 };

export function withMistake(mistakes: Mistakes, code: string, index: number, record: Values): Values {
  if (mistakes === "none") return record;
  const spacing = mistakes === "every-record" ? 1 : SPACING[code];
  if (!spacing || index % spacing !== 2 % spacing) return record;
  const kinds = MISTAKES[code];
  return Object.assign(record, kinds[Math.floor(index / spacing) % kinds.length](record));
}
