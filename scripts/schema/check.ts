import { findDrift } from "./find-drift";

const drift = await findDrift();
if (drift) {
  console.error(`The migrations do not match the Prisma schema. Run \`npm run migration NAME\` to add:\n\n${drift}`);
  process.exitCode = 1;
} else {
  console.log("The migrations match the Prisma schema.");
}
