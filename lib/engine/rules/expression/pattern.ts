/** Regular expressions that cannot run for long. JavaScript's backtrack, so the ways to match are counted first. */
import { RuleError } from "../problem";

/** Every pattern must be quick on a value of this length. */
const USUAL_LENGTH = 40;
const MOST_WAYS = 200_000;
const MOST_WAYS_ON_LONG_VALUE = 20_000_000;
const LONGEST_PATTERN = 1000;
const TOKEN = /\[(?:\\.|[^\]\\])*\]|\\x..|\\u....|\\c.|\\.|\((?:\?(?::|<\w+>|.))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gs;
const REPEAT = /^(?:[*+?]|\{(\d+)(,?)(\d*)\})/;
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

interface Piece {
  ways: number;
  /** The one-character pattern that it must start with, where that is plain. */
  first?: string;
  /** The one-character pattern that it repeats. */
  repeats?: string;
}

function areDisjoint(one: string | undefined, other: string | undefined): boolean {
  if (one === undefined || other === undefined) return false;
  const mayPassAscii = (source: string): boolean => /^\.$|^\[\^|\\[DSWsuxc0]|[^ -~]/.test(source);
  if (mayPassAscii(one) && mayPassAscii(other)) return false;
  const [left, right] = [new RegExp(one), new RegExp(other)];
  return !ASCII.some((character) => left.test(character) && right.test(character));
}

function repeated(piece: Piece, token: string, length: number, isSingle: boolean): Piece {
  const [, from, comma, to] = REPEAT.exec(token)!;
  const least = from ? Number(from) : Number(token[0] === "+");
  const written = from ? Number(comma ? to || Infinity : from) : token[0] === "?" ? 1 : Infinity;
  if (least > LONGEST_PATTERN) return { ways: Infinity };
  const most = Math.max(least, Math.min(written, length));
  // Repeating a group a fixed number of times multiplies its work even where it has one way to match.
  const ways = piece.ways ** most * (most - least + 1) * (isSingle || least <= length ? 1 : least);
  return { ways, first: least > 0 ? piece.first : undefined, repeats: isSingle ? piece.first : undefined };
}

/** An upper bound on the ways to match the tokens, which it takes up to the end of their group. */
function countWays(tokens: string[], length: number): Piece {
  const branches: Piece[][] = [[]];
  for (let token = tokens.shift(); token !== undefined && token !== ")"; token = tokens.shift()) {
    if (token === "|") {
      branches.push([]);
      continue;
    }
    if (/^\\[1-9k]|^\(\?[^:<]|^\(\?<$/.test(token))
      throw new RuleError("A pattern cannot look ahead, look behind or refer back, since it could run for long.");
    const isGroup = token[0] === "(";
    const isSingle = !isGroup && !/^([$^]|\\[bB])$/.test(token);
    const piece = isGroup ? countWays(tokens, length) : { ways: 1, first: isSingle ? token : undefined };
    branches.at(-1)!.push(REPEAT.test(tokens[0] ?? "") ? repeated(piece, tokens.shift()!, length, isSingle) : piece);
  }
  // A run that is followed by some other character can end in only one place.
  const ways = branches.map((pieces) =>
    pieces.reduce(
      (all, { ways, repeats }, at) => all * (ways > 1 && areDisjoint(repeats, pieces[at + 1]?.first) ? 1 : ways),
      1,
    ),
  );
  const firsts = branches.map((pieces) => pieces[0]?.first);
  const isDecided =
    firsts.length <= 20 && firsts.every((one, at) => firsts.slice(0, at).every((other) => areDisjoint(one, other)));
  return {
    ways: isDecided ? Math.max(...ways) : ways.reduce((sum, count) => sum + count),
    first: firsts.length === 1 ? firsts[0] : undefined,
  };
}

function waysOf(source: string, length: number, isWhole: boolean): number {
  return countWays(source.match(TOKEN) ?? [], length).ways * (isWhole || /^\^[^|]*$/.test(source) ? 1 : length);
}

export function checkPattern(source: string, isWhole: boolean): void {
  if (source.length > LONGEST_PATTERN) throw new RuleError(`A pattern may have ${LONGEST_PATTERN} characters.`);
  try {
    new RegExp(source);
  } catch (error) {
    throw new RuleError(`The pattern is not a regular expression: ${(error as Error).message.split(": ").at(-1)}.`);
  }
  if (waysOf(source, USUAL_LENGTH, isWhole) <= MOST_WAYS) return;
  throw new RuleError(
    `The pattern ${source} could run for long. Do not repeat a group that itself repeats or has a choice, and give each repeat a limit, as in \\d{1,6}.`,
  );
}

/** `isWhole`: the whole value must match, not only a part. */
export function compilePattern(source: string, isWhole: boolean): (text: string) => boolean {
  let pattern: RegExp | undefined;
  let longestSafe = USUAL_LENGTH;
  return (text) => {
    if (text.length > longestSafe) {
      if (waysOf(source, text.length, isWhole) > MOST_WAYS_ON_LONG_VALUE)
        throw new RuleError("Its pattern could run for long on so long a value.");
      longestSafe = text.length;
    }
    return (pattern ??= new RegExp(isWhole ? `^(?:${source})$` : source)).test(text);
  };
}
