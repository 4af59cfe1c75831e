import type { Transaction } from "@tautline/database";
import { DOCUMENT_FORMAT, type NewDocument } from "./document.ts";

export async function storeDocument(
  transaction: Transaction,
  projectId: string,
  { id, body }: NewDocument,
): Promise<void> {
  // `create` would read the body back.
  await transaction.document.createMany({ data: { id, projectId, format: DOCUMENT_FORMAT, body } });
}
