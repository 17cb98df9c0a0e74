// Run by bin/run.js with a portal's settings: opens a window, adds staff of college 861, and prints their API token.
import { staffOf } from "@/lib/access/testing/actors";
import { createToken } from "@/lib/features/people/tokens/create-token";
import { withDatabase } from "@/lib/platform/db/open-database";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";

await withDatabase(async () => {
  await openTestWindow();
  console.log(await createToken(await staffOf("ca-861"), { name: "Tests" }));
});
