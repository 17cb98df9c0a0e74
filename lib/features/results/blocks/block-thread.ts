import path from "node:path";
import { Worker } from "node:worker_threads";
import { projectRoot } from "@/lib/platform/config/project-root";
import type { FinishedBlock, UnfinishedBlock } from "./finish-block";

const MAIN = "lib/features/results/blocks/block-thread-main.ts";
/** A thread that is woken for each block tends to be run on the core of its waker, which then waits. */
const SENT_AT_ONCE = 16;

let running: BlockThread | undefined;

/** The process's one thread that indexes, compresses and encrypts blocks. If it fails, the next caller gets a new one. */
export function blockThread(): BlockThread {
  return (running ??= new BlockThread());
}

export class BlockThread {
  readonly worker: Worker;
  private readonly unsent: UnfinishedBlock[] = [];
  /** It answers in the order that it was asked. */
  private readonly waiting: { resolve(block: FinishedBlock): void; reject(error: Error): void }[] = [];

  constructor() {
    const root = projectRoot();
    this.worker = new Worker(path.join(root, "bin/run.js"), {
      argv: [path.join(root, MAIN)],
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 8 },
    });
    this.worker.on("message", (blocks: FinishedBlock[]) => {
      for (const block of blocks) this.waiting.shift()?.resolve(block);
      if (this.waiting.length === this.unsent.length) this.worker.unref();
    });
    this.worker.on("error", (cause) => this.fail(new Error("The thread that encrypts blocks failed.", { cause })));
    this.worker.on("exit", (code) => this.fail(new Error(`The thread that encrypts blocks ended with code ${code}.`)));
    this.worker.unref();
  }

  /** It may not begin before `flush` is called. */
  finish(block: UnfinishedBlock): Promise<FinishedBlock> {
    if (this.unsent.push(block) === SENT_AT_ONCE) this.flush();
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  flush(): void {
    if (this.unsent.length === 0) return;
    this.worker.postMessage(this.unsent.splice(0));
    this.worker.ref();
  }

  private fail(error: Error): void {
    if (running === this) running = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(error);
  }
}
