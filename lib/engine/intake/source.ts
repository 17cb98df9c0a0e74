import { Unreadable } from "./problem";
import type { Batch, IntakeProblem, Source } from "./types";

const BATCH_RECORDS = 2000;
/** Bounds a batch of long lines, since each piece comes from one small chunk. */
const BATCH_PIECES = 32;

function batchOfProblem(problem: IntakeProblem): Batch {
  return { records: [], blankLines: 0, lines: 0, problems: [problem], progress: 1 };
}

function merge(pieces: readonly Batch[]): Batch {
  return {
    records: pieces[0].records.concat(...pieces.slice(1).map(({ records }) => records)),
    blankLines: pieces.reduce((sum, { blankLines }) => sum + blankLines, 0),
    lines: pieces.reduce((sum, { lines }) => sum + lines, 0),
    problems: pieces.flatMap(({ problems }) => problems),
    progress: pieces.at(-1)!.progress,
  };
}

export function sourceOfProblem(name: string, problem: IntakeProblem): Source {
  return {
    name,
    size: 0,
    async *read() {
      yield batchOfProblem(problem);
    },
  };
}

/** Gathers what a reader gives into batches, and ends with a problem where the reader throws `Unreadable`. */
export function sourceOfReader(name: string, size: number, read: () => AsyncIterable<Batch>): Source {
  return {
    name,
    size,
    async *read() {
      let pieces: Batch[] = [];
      let records = 0;
      try {
        for await (const piece of read()) {
          pieces.push(piece);
          records += piece.records.length;
          if (records < BATCH_RECORDS && pieces.length < BATCH_PIECES) continue;
          yield merge(pieces);
          pieces = [];
          records = 0;
        }
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        pieces.push(batchOfProblem(error.problem));
      }
      if (pieces.length > 0) yield merge(pieces);
    },
  };
}
