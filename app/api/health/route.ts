import { pool } from "@/lib/platform/db/client";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const headers = { "Cache-Control": "no-store" };
  try {
    await pool().query("select 1");
    return Response.json({ status: "ready" }, { headers });
  } catch {
    return Response.json({ status: "unavailable", reason: "The database does not answer." }, { status: 503, headers });
  }
}
