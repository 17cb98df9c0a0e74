import { afterAll, inject } from "vitest";
import { disconnect } from "@/lib/platform/db/client";
import { createDatabase } from "./temporary-postgres";

const { url, migratedTemplate } = inject("postgres");
process.env.DATABASE_URL = await createDatabase(url, migratedTemplate);

afterAll(disconnect);
