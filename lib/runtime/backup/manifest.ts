import pg from "pg";
import { z } from "zod";

/** A backup is a ZIP of this file and of one file for each table, in the text format of PostgreSQL's COPY. */
export const MANIFEST_ENTRY = "manifest.json";

export const manifestSchema = z.object({
  format: z.literal("termgate-backup-1"),
  createdAt: z.string(),
  keyFingerprint: z.string(),
  migrations: z.array(z.string()),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.number() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type Table = Omit<Manifest["tables"][number], "rows">;

export function tableEntry({ name }: Table): string {
  return `tables/${name}.tsv`;
}

export function columnList({ columns }: Table): string {
  return columns.map(pg.escapeIdentifier).join(", ");
}

export function countRows({ tables }: Manifest): number {
  return tables.reduce((sum, table) => sum + table.rows, 0);
}
