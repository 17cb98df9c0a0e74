import { describeBytes, intakeLimits } from "../limits";
import { Unreadable } from "../problem";

/** Past a limit the whole upload is refused, not just the entry that crossed it. */
export class OverLimit extends Unreadable {
  constructor(message: string) {
    super("file-over-limit", message);
  }
}

const REFUSALS = {
  unpackedBytes: `Unpacked, this file is larger than the limit of ${describeBytes(intakeLimits.unpackedBytes)}.`,
  nestedBytes: `The archives and workbooks inside this ZIP are larger than the limit of ${describeBytes(intakeLimits.nestedBytes)}. Send them by themselves.`,
  sources: `This file holds more than the limit of ${intakeLimits.sources} files and sheets.`,
};

/** Counts what one uploaded file uses, across every archive inside it. */
export type Allowance = (limit: keyof typeof REFUSALS, amount: number) => void;

export function newAllowance(): Allowance {
  const used = { unpackedBytes: 0, nestedBytes: 0, sources: 0 };
  return (limit, amount) => {
    used[limit] += amount;
    if (used[limit] > intakeLimits[limit]) throw new OverLimit(REFUSALS[limit]);
  };
}
