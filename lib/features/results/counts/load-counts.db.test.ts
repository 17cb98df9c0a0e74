import { expect, test } from "vitest";
import { staffOf } from "@/lib/access/testing/actors";
import { openTestWindow } from "@/lib/features/windows/testing/open-test-window";
import { db } from "@/lib/platform/db/client";
import { send } from "../queries/testing/send";
import { TermFiles } from "../queries/testing/term-files";
import { loadCounts } from "./load-counts";

test("the enrollments of a student who is rejected, or whose line cannot be read, are not counted", async () => {
  const window = await openTestWindow({ tolerancePercent: 50 });
  const set = new TermFiles(["861"]).change("SB", 1, { SB04: "Q" });
  set.lines.SB[1] = set.lines.SB[1].replace("SB", "sb");
  const id = await send(await staffOf("ca-861"), { windowId: window.id, files: set.files() });
  const { currentResultId } = await db().submission.findUniqueOrThrow({ where: { id } });
  const share = [{ resultId: currentResultId, college: "861" }];
  expect(await loadCounts(share, "accepted")).toMatchObject([{ SB: 38, SX: 114 }]);
  expect(await loadCounts(share, "sent")).toMatchObject([{ SB: 39, SX: 120 }]);
});
