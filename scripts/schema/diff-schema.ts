import fs from "node:fs";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";
import { listFiles } from "@/bin/build/fingerprint";
import { findPackage } from "@/bin/build/workspace";
import { projectRoot } from "@/lib/platform/config/project-root";

type AdapterFactory = Parameters<typeof bindMigrationAwareSqlAdapterFactory>[0];

loadEngine();

/**
 * The SQL that would bring the database at `url` in line with the Prisma schema, or nothing when they agree.
 * It uses the WebAssembly build of Prisma's schema engine, since the native one is a download from outside npm.
 */
export async function diffSchema(url: string): Promise<string | undefined> {
  const files = listFiles(projectRoot(), ["prisma/schema.prisma", "prisma/models"]).map((file) => ({
    path: file,
    content: fs.readFileSync(path.join(projectRoot(), file), "utf8"),
  }));
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  try {
    const engine = await bindings.SchemaEngine.new(
      { datamodels: files.map((file) => [file.path, file.content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(await catalogAdapter(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: projectRoot() },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      // Release 0.1.0's tables outlive the migrations, until `sealOldResults` has emptied them.
      filters: { externalTables: ["public.Record", "public.Finding"], externalEnums: [] },
    });
    return exitCode === 0 ? undefined : (stdout ?? undefined);
  } finally {
    await pool.end();
  }
}

/** The package's own entry point imports its .wasm file, which Node 20 cannot do. */
function loadEngine(): void {
  const file = path.join(findPackage(projectRoot(), "@prisma/schema-engine-wasm"), "schema_engine_bg.wasm");
  const imports = { "./schema_engine_bg.js": bindings } as unknown as WebAssembly.Imports;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync(file)), imports);
  (bindings as unknown as { __wbg_set_wasm(wasm: unknown): void }).__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
}

/** The engine reads catalog columns of the one-byte type "char", which the pg adapter refuses unless told it is text. */
async function catalogAdapter(pool: pg.Pool): Promise<AdapterFactory> {
  let charColumns: number[] = [];
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  pool.query = (async (...args: unknown[]) => {
    const result = await query(...args);
    charColumns = (result.fields ?? []).flatMap((field, index) =>
      field.dataTypeID === pg.types.builtins.CHAR ? [index] : [],
    );
    for (const index of charColumns) result.fields[index].dataTypeID = pg.types.builtins.TEXT;
    return result;
  }) as typeof pool.query;

  const factory = new PrismaPg(pool);
  const adapter = await factory.connect();
  const queryRaw = adapter.queryRaw.bind(adapter);
  adapter.queryRaw = async (statement) => {
    const result = await queryRaw(statement);
    for (const index of charColumns) result.columnTypes[index] = ColumnTypeEnum.Character;
    return result;
  };
  factory.connect = async () => adapter;
  return factory;
}
