import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

const BIN = path.resolve(import.meta.dirname, "../../bin/termgate.js");
const SETTING = /^(TERMGATE_|DATABASE_URL$|HOST$|PORT$|NEXTAUTH_|FORCE_COLOR$)/;

export type Environment = Record<string, string>;

/** This process's environment, with `settings` in place of any that the developer's shell has set. */
export function withOnlySettings(settings: Environment) {
  const inherited = Object.entries(process.env).filter(([name]) => !SETTING.test(name));
  return { ...Object.fromEntries(inherited), ...settings } as NodeJS.ProcessEnv;
}

/** A real `termgate` process. */
export class TermgateProcess {
  readonly child: ChildProcess;
  readonly exited: Promise<number | null>;
  stdout = "";
  /** Standard output and standard error together. */
  output = "";

  constructor(args: string[], env: Environment = {}, bin = BIN) {
    this.child = spawn(process.execPath, [bin, ...args], {
      env: withOnlySettings(env),
      // With a channel open, the process stops by itself if the test run is killed.
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    this.child.stdout!.on("data", (text) => (this.stdout += text));
    for (const stream of [this.child.stdout!, this.child.stderr!]) stream.on("data", (text) => (this.output += text));
    this.exited = once(this.child, "exit").then(([code]) => code);
  }

  get running() {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  async stop(signal: NodeJS.Signals = "SIGINT") {
    this.child.kill(signal);
    return this.exited;
  }
}

/** Runs a command to its end. */
export async function termgate(args: string[], env: Environment = {}) {
  const run = new TermgateProcess(args, env);
  await once(run.child, "close");
  return { status: await run.exited, stdout: run.stdout, output: run.output };
}
