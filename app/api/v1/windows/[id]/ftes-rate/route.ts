import { ftesRateInput, setFtesRate } from "@/lib/features/reports/ftes/set-ftes-rate";
import { route } from "@/lib/runtime/http/route";

export const PUT = route(
  { permission: "window:manage", summary: "Set the dollars that one FTES earns in a window", body: ftesRateInput },
  ({ actor, params, body }) => setFtesRate(actor, params.id, body),
);
