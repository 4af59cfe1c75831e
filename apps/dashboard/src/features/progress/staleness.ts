/** Calendar days. A weekly round of reports is not yet late. */
export const STALE_AFTER_DAYS = 7;
