import type { Change } from "./notify.ts";

export interface Wake {
  /** True for the read with which a subscription begins. */
  readonly isFirst: boolean;
  /** The projects that have changed, or null when any may have. */
  readonly projectIds: readonly string[] | null;
  /** Loads once for all the subscriptions that one change wakes. The result must not depend on who asks. */
  share<Value>(key: string, load: () => Promise<Value>): Promise<Value>;
}

/** Past this many, remembering which projects changed would let a stalled subscriber hold ever more. */
const MOST_PROJECTS_REMEMBERED = 1_000;

const sharedLoads = new WeakMap<Change, Map<string, Promise<unknown>>>();

function shareFor(change: Change | null): Wake["share"] {
  if (!change) return (_key, load) => load();
  const loads = sharedLoads.get(change) ?? new Map<string, Promise<unknown>>();
  sharedLoads.set(change, loads);
  return <Value>(key: string, load: () => Promise<Value>) => {
    if (!loads.has(key)) loads.set(key, load());
    return loads.get(key) as Promise<Value>;
  };
}

/** Folds any number of changes into one wake, so that a slow subscriber has no backlog. */
export class PendingChanges {
  private projectIds: Set<string> | null = new Set();
  private latest: Change | null = null;
  private isInDoubt = false;
  private isClosed = false;
  private rouse: () => void = () => {};

  add(change: Change): void {
    this.latest = change;
    this.projectIds?.add(change.projectId);
    if (this.projectIds && this.projectIds.size > MOST_PROJECTS_REMEMBERED) this.projectIds = null;
    this.rouse();
  }

  doubt(): void {
    this.isInDoubt = true;
    this.rouse();
  }

  close(): void {
    this.isClosed = true;
    this.rouse();
  }

  /** Waits for a change. Null once closed. */
  async take(): Promise<Wake | null> {
    if (!this.latest && !this.isInDoubt && !this.isClosed) {
      await new Promise<void>((resolve) => {
        this.rouse = resolve;
      });
    }
    if (this.isClosed) return null;
    const projectIds = this.isInDoubt || !this.projectIds ? null : [...this.projectIds];
    const share = shareFor(this.isInDoubt ? null : this.latest);
    this.projectIds = new Set();
    this.latest = null;
    this.isInDoubt = false;
    return { isFirst: false, projectIds, share };
  }
}

export const FIRST_WAKE: Wake = { isFirst: true, projectIds: null, share: shareFor(null) };
