/** A binary heap of integers by day. */
export class EventQueue {
  private days = new Float64Array(64).fill(Number.POSITIVE_INFINITY);
  private events = new Int32Array(64);
  private size = 0;

  clear(): void {
    this.size = 0;
    this.days[0] = Number.POSITIVE_INFINITY;
  }

  /** Infinity when the queue is empty. */
  nextDay(): number {
    return this.days[0];
  }

  push(day: number, event: number): void {
    if (this.size === this.days.length) this.grow();
    const { days, events } = this;
    let slot = this.size++;
    while (slot > 0) {
      const parent = (slot - 1) >> 1;
      if (days[parent] <= day) break;
      days[slot] = days[parent];
      events[slot] = events[parent];
      slot = parent;
    }
    days[slot] = day;
    events[slot] = event;
  }

  pop(): number {
    const { days, events } = this;
    const first = events[0];
    const last = --this.size;
    const day = days[last];
    // The slot that is given up reads as never: no child is chosen from it, and an empty queue has no next day.
    days[last] = Number.POSITIVE_INFINITY;
    if (last === 0) return first;
    let slot = 0;
    for (let child = 1; child < last; child = 2 * slot + 1) {
      child += Number(days[child + 1] < days[child]);
      if (days[child] >= day) break;
      days[slot] = days[child];
      events[slot] = events[child];
      slot = child;
    }
    days[slot] = day;
    events[slot] = events[last];
    return first;
  }

  private grow(): void {
    const { days, events } = this;
    this.days = new Float64Array(2 * days.length);
    this.events = new Int32Array(2 * events.length);
    this.days.set(days);
    this.events.set(events);
  }
}
