// Prisma's schema engine as WebAssembly. The native one is downloaded from outside the package registry.
import { readFileSync } from "node:fs";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

const CHAR = 18;
const TEXT = 25;
const TEXT_ARRAY = 1009;
/** The adapter refuses the catalog's own types: "char", name, and arrays of them. */
const ORDINARY_TYPES = { [CHAR]: TEXT, 19: TEXT, 1002: TEXT_ARRAY, 1003: TEXT_ARRAY };

function loadEngine() {
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  const file = new URL("schema_engine_bg.wasm", import.meta.resolve("@prisma/schema-engine-wasm"));
  const module = new WebAssembly.Module(readFileSync(file));
  const { exports } = new WebAssembly.Instance(module, { "./schema_engine_bg.js": bindings });
  bindings.__wbg_set_wasm(exports);
  exports.__wbindgen_start();
}

async function createCatalogAdapter(pool) {
  const trueTypes = new WeakMap();
  const query = pool.query.bind(pool);
  pool.query = async (...parameters) => {
    const result = await query(...parameters);
    const types = result.fields.map((field) => field.dataTypeID);
    trueTypes.set(result.rows, types);
    for (const field of result.fields)
      field.dataTypeID = ORDINARY_TYPES[field.dataTypeID] ?? field.dataTypeID;
    return result;
  };

  const factory = new PrismaPg(pool);
  const adapter = await factory.connect();
  const queryRaw = adapter.queryRaw.bind(adapter);
  adapter.queryRaw = async (statement) => {
    const result = await queryRaw(statement);
    // The engine panics unless a "char" column is reported as a character.
    const columnTypes = result.columnTypes.map((type, column) =>
      trueTypes.get(result.rows)?.[column] === CHAR ? ColumnTypeEnum.Character : type,
    );
    return { ...result, columnTypes };
  };
  factory.connect = async () => adapter;
  return bindMigrationAwareSqlAdapterFactory(factory);
}

/** The SQL that would turn the database into what the schema's files describe, or null if it already is. */
export async function diffAgainstSchema(url, files) {
  loadEngine();
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  try {
    const datamodels = files.map(({ path, content }) => [path, content]);
    const engine = await bindings.SchemaEngine.new(
      { datamodels },
      () => {},
      await createCatalogAdapter(pool),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : stdout;
  } finally {
    await pool.end();
  }
}
