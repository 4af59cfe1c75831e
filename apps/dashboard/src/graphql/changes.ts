type Listener = (projectId: string | null) => void;

const listeners = new Set<Listener>();

/** Tells live queries to read again: those of one project or, with null, all of them. */
export function announceChange(projectId: string | null): void {
  for (const listener of listeners) listener(projectId);
}

export function onChange(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
