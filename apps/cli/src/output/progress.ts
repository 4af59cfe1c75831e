const QUIET_MILLISECONDS = 400;
const CLEAR_LINE = "\r\u001b[K";

/** Shows how far long work has come, on standard error. Work that ends quickly shows nothing. */
export async function withProgress<Result>(
  label: string,
  work: (onProgress: (share: number) => void) => Result | Promise<Result>,
): Promise<Result> {
  const began = performance.now();
  let shown: number | null = null;
  const onProgress = (share: number): void => {
    const percent = Math.floor(100 * share);
    if (!process.stderr.isTTY || percent === shown || performance.now() - began < QUIET_MILLISECONDS) return;
    shown = percent;
    process.stderr.write(`${CLEAR_LINE}${label}… ${percent}%`);
  };
  try {
    return await work(onProgress);
  } finally {
    if (shown !== null) process.stderr.write(CLEAR_LINE);
  }
}
