// Where a task stands within a run that follows the clock, in the order in which it passes through them.

/** Some predecessor, or a task ahead of it in line, has yet to start or finish. */
export const BLOCKED = 0;
/** It waits for a day: a lag to pass, or its release. */
export const WAITING = 1;
/** It waits only for resources. */
export const READY = 2;
export const WORKING = 3;
/** Its work has ended, though a link may still hold its finish. */
export const WORKED = 4;
