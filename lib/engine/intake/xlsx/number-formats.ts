/** Turns a cell's stored number into the text that its format stands for. */
export type NumberFormat = (value: number) => string;

const BUILT_IN_DATES = new Set([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]);
const BUILT_IN_TIMES = new Set([18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47]);
const DAY = 86_400_000;
const LAST_DAY = 2_958_465;

/** Excel keeps 15 digits; those after them are binary noise, as in 0.30000000000000004. */
export function plainNumber(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e15) return String(value);
  // Past 15 digits Excel has already dropped the end of an id.
  return Math.abs(value) >= 1e15 ? value.toExponential(2).toUpperCase() : String(Number(value.toPrecision(15)));
}

export function numberFormat(id: number, code: string | undefined, from1904: boolean): NumberFormat {
  const symbols = (code ?? "").replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "").split(";")[0];
  if (code === undefined ? BUILT_IN_DATES.has(id) : /[dy]/i.test(symbols)) return (value) => dayOf(value, from1904);
  // 36:00 is kept as 1.5 days, and 50% as 0.5. Neither is the number that was typed, so they are given as shown.
  const isTime = code === undefined ? BUILT_IN_TIMES.has(id) : /[hs]/i.test(symbols) || /\[(h+|m+|s+)\]/i.test(code);
  if (isTime) return timeOf;
  if (code === undefined ? id === 9 || id === 10 : symbols.includes("%"))
    return (value) => `${plainNumber(value * 100)}%`;

  // 000, 00000-0000 and 000-00-0000 show the zeros that the number itself has lost.
  if (/^0[0-]+$/.test(symbols)) {
    const width = symbols.replaceAll("-", "").length;
    return (value) =>
      Number.isInteger(value) && value >= 0 ? plainNumber(value).padStart(width, "0") : plainNumber(value);
  }
  // 3.00 says where the decimal point is, as 3 does not.
  const decimals = id === 2 || id === 4 ? 2 : /^[#,0]+\.(0{1,15})$/.exec(symbols)?.[1].length;
  if (decimals)
    return (value) => (Number.isInteger(value) && value < 1e15 ? value.toFixed(decimals) : plainNumber(value));
  return plainNumber;
}

function timeOf(days: number): string {
  const minutes = Math.round(days * 24 * 60);
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

function dayOf(serial: number, from1904: boolean): string {
  if (serial > 0 && serial < 1) return timeOf(serial);
  // 20260824 or 99999999 typed into a column of dates is not a day number.
  if (serial < (from1904 ? 0 : 1) || serial > LAST_DAY) return plainNumber(serial);
  // Excel counts a February 29, 1900, that never was.
  const dayZero = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 61 ? 31 : 30);
  const day = new Date(dayZero + Math.floor(serial + 1e-7) * DAY);
  // Nor is 260824 or 888888, which would fall in a far century.
  return day.getUTCFullYear() > 2173 && day.getUTCFullYear() < 9999
    ? plainNumber(serial)
    : day.toISOString().slice(0, 10);
}
