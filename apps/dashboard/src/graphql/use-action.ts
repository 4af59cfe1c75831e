import { useState } from "react";
import { toast } from "sonner";
import type { AnyVariables, DocumentInput } from "urql";
import { announceChange } from "./changes.ts";
import { client, describeError } from "./client.ts";

interface Payload {
  readonly userErrors: readonly { readonly message: string }[];
}

type UserErrorOf<Data extends Record<string, Payload>> = Data[keyof Data]["userErrors"][number];

interface Action<Data extends Record<string, Payload>, Variables> {
  /** Resolves to the mutation's payload, or to null when it was refused or failed. */
  readonly run: (variables: Variables) => Promise<Data[keyof Data] | null>;
  readonly busy: boolean;
  /** Why the last run was refused. */
  readonly userErrors: readonly UserErrorOf<Data>[];
}

/**
 * Runs a mutation of one field whose payload has `userErrors`. A failure shows as a toast, and so does a
 * refusal, unless `inlineErrors` says that a form shows it. Live queries are then read again, unless `refresh`
 * is off because the page is about to be left.
 */
export function useAction<Data extends Record<string, Payload>, Variables extends AnyVariables>(
  mutation: DocumentInput<Data, Variables>,
  { inlineErrors = false, refresh = true } = {},
): Action<Data, Variables> {
  const [running, setRunning] = useState(0);
  const [userErrors, setUserErrors] = useState<readonly UserErrorOf<Data>[]>([]);

  async function run(variables: Variables): Promise<Data[keyof Data] | null> {
    setRunning((count) => count + 1);
    const { data, error } = await client.mutation(mutation, variables);
    setRunning((count) => count - 1);
    if (error || !data) {
      toast.error(error ? describeError(error) : "The server gave no answer.");
      return null;
    }
    const payload = Object.values(data)[0] as Data[keyof Data];
    setUserErrors(payload.userErrors);
    if (payload.userErrors.length > 0) {
      if (!inlineErrors) toast.error(payload.userErrors.map(({ message }) => message).join(" "));
      return null;
    }
    if (refresh) announceChange(null);
    return payload;
  }

  return { run, busy: running > 0, userErrors };
}
