import type { PackedUnits } from "../layout/packed-units.ts";
import type { ReadyTasks } from "./ready-tasks.ts";

/** For a few resources, none overloaded. Testing a task is so cheap that it tests them all at each event. */
export class PackedReadyTasks implements ReadyTasks {
  private readonly capacity: number = 0;
  private readonly guards: number = 0;
  private readonly demands: Int32Array;
  private free = 0;
  /** One bit for each ready task. None is set outside the words from `firstWord` to `lastWord`. */
  private readonly ready: Int32Array;
  private firstWord = 0;
  private lastWord = -1;
  /** No ready task before this one fits. */
  private next = 0;

  constructor({ capacity, guards, demands }: PackedUnits) {
    this.capacity = capacity;
    this.guards = guards;
    this.demands = demands;
    this.ready = new Int32Array((demands.length >> 5) + 1);
  }

  /** A lane cannot count an overload, which tasks that are already running may make. */
  canTake(tasks: readonly number[]): boolean {
    let free = this.capacity;
    return tasks.every((task) => {
      free -= this.demands[task];
      return (free & this.guards) === this.guards;
    });
  }

  reset(): void {
    this.free = this.capacity;
    this.firstWord = this.ready.length;
    this.lastWord = -1;
  }

  add(task: number): void {
    const word = task >> 5;
    this.ready[word] |= 1 << task;
    if (word < this.firstWord) this.firstWord = word;
    if (word > this.lastWord) this.lastWord = word;
    if (task < this.next) this.next = task;
  }

  nextThatFits(): number {
    const { ready, demands, free, guards, lastWord } = this;
    while (this.firstWord < lastWord && ready[this.firstWord] === 0) this.firstWord++;
    const first = Math.max(this.next, this.firstWord << 5);
    for (let word = first >> 5, mask = -1 << first; word <= lastWord; word++, mask = -1) {
      for (let bits = ready[word] & mask; bits !== 0; bits &= bits - 1) {
        const task = (word << 5) | (31 - Math.clz32(bits & -bits));
        if (((free - demands[task]) & guards) !== guards) continue;
        ready[word] ^= 1 << task;
        this.next = task + 1;
        return task;
      }
    }
    this.next = 0;
    return -1;
  }

  take(task: number): void {
    this.free -= this.demands[task];
  }

  giveBack(task: number): void {
    this.free += this.demands[task];
  }
}
