import type { ObjectRef } from "@pothos/core";
import { builder, type SchemaTypes } from "./builder.ts";

interface Counted {
  readonly totalCount?: number | (() => number | Promise<number>);
}

/** `ThingConnection`, for every field that pages through things. Each such field must supply `totalCount`. */
export function connectionOf<Item>(
  type: ObjectRef<SchemaTypes, Item>,
): ObjectRef<SchemaTypes, PothosSchemaTypes.ConnectionShapeHelper<SchemaTypes, Item, false>["shape"]> {
  return builder.connectionObject(
    {
      type,
      name: `${type.name}Connection`,
      fields: (t) => ({
        totalCount: t.int({
          description: "How many items the whole list has.",
          resolve(connection) {
            const { totalCount = 0 } = connection as Counted;
            return typeof totalCount === "function" ? totalCount() : totalCount;
          },
        }),
      }),
    },
    { name: `${type.name}Edge` },
  );
}
