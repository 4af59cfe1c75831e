import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import { chordOf } from "./grid-keys.ts";
import type { Grid } from "./use-grid.ts";

const STEPS: Record<string, readonly [rows: number, columns: number]> = {
  Enter: [1, 0],
  ArrowDown: [1, 0],
  ArrowUp: [-1, 0],
  Tab: [0, 1],
  "Shift+Tab": [0, -1],
  "Ctrl+S": [0, 0],
  Escape: [0, 0],
};

export function CellInput({ label, grid }: { label: string; grid: Grid }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const isClosed = useRef(false);

  useLayoutEffect(() => {
    const end = input.current?.value.length ?? 0;
    input.current?.focus({ preventScroll: true });
    input.current?.setSelectionRange(end, end);
  }, []);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const chord = chordOf(event);
    if (!(chord in STEPS) || event.nativeEvent.isComposing) return;
    event.preventDefault();
    isClosed.current = true;
    event.currentTarget.closest<HTMLElement>("[role=grid]")?.focus({ preventScroll: true });
    grid.close(chord === "Escape" ? null : event.currentTarget.value, ...STEPS[chord]);
  }

  return (
    <input
      ref={input}
      aria-label={label}
      autoComplete="off"
      defaultValue={grid.openText ?? ""}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => !isClosed.current && grid.close(target.value)}
      className="absolute inset-0 size-full bg-raised px-2.5 text-ink outline-2 outline-accent -outline-offset-2 [text-align:inherit] pointer-coarse:text-[16px]"
    />
  );
}
