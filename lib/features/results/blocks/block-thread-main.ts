import { parentPort } from "node:worker_threads";
import { finishBlock, type UnfinishedBlock } from "./finish-block";

parentPort!.on("message", (blocks: UnfinishedBlock[]) => parentPort!.postMessage(blocks.map(finishBlock)));
