import type { Command } from "commander";

export function register(program: Command): void {
  program.command("serve").description("Run the portal and a worker");
}
