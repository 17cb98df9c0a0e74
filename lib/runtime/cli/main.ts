import { Command, CommanderError } from "commander";
import manifest from "@/package.json";
import { register as admin } from "./admin";
import { register as backup } from "./backup";
import { register as check } from "./check";
import { register as complete } from "./complete";
import { register as key } from "./key";
import { register as reconcile } from "./reconcile";
import { register as report } from "./report";
import { register as restore } from "./restore";
import { register as rules } from "./rules";
import { register as sample } from "./sample";
import { register as serve } from "./serve";
import { register as submit } from "./submit";
import { register as template } from "./template";
import { register as token } from "./token";
import { register as transmittal } from "./transmittal";
import { register as web } from "./web";
import { register as worker } from "./worker";

const COULD_NOT_RUN = 2;

const program = new Command("termgate")
  .description(manifest.description)
  .version(manifest.version)
  .showHelpAfterError("Add --help to see how it is used.")
  .exitOverride();

// Each command imports its heavy code inside its action, so that none slows the start of another.
check(program);
rules(program);
reconcile(program);
submit(program);
transmittal(program);
complete(program);
report(program);
template(program);
sample(program);
serve(program);
web(program);
worker(program);
admin(program);
token(program);
backup(program);
restore(program);
key(program);

// Libraries warn of their own deprecations, which no user can act on.
process.noDeprecation = !process.env.TERMGATE_DEBUG;

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : COULD_NOT_RUN;
  } else {
    console.error(process.env.TERMGATE_DEBUG || !(error instanceof Error) ? error : `termgate: ${error.message}`);
    process.exitCode = COULD_NOT_RUN;
  }
}
