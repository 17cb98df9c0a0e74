import { reportSettingsInput, setReportSettings } from "@/lib/features/reports/set-report-settings";
import { route } from "@/lib/runtime/http/route";

export const PATCH = route(
  {
    permission: "report:configure",
    summary: "Set a college's term length multiplier, or its hours before a post-test",
    body: reportSettingsInput,
  },
  ({ actor, params, body }) => setReportSettings(actor, params.id, body),
);
