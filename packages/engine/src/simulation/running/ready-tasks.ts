/** The tasks that wait only for resources, and the units that are free for them. A run ends with it empty. */
export interface ReadyTasks {
  /** Frees every unit. */
  reset(): void;
  add(task: number): void;
  /** Removes and gives the first task in planned order whose units are free, or -1. Call it until it does give -1. */
  nextThatFits(): number;
  take(task: number): void;
  giveBack(task: number): void;
}
