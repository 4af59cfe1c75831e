import type { Database } from "@tautline/database";
import { batched } from "../common/batched.ts";
import { type DocumentSource, parseDocument, type StoredBody } from "./document.ts";

const loadBody = batched<StoredBody>(async (db, ids) => {
  const documents = await db.document.findMany({ where: { id: { in: ids } } });
  return documents.map((document) => [document.id, document]);
});

/** For a response that lists the document's contents. Any other work on a document belongs on a thread. */
export function loadDocument<Value extends object>(db: Database, source: DocumentSource): Promise<Value> {
  return parseDocument(source, (id) => loadBody(db, id));
}
