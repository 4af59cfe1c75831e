import type { KeyboardEvent } from "react";
import type { Grid } from "./use-grid.ts";

const ROWS_A_PAGE = 15;

export const SHORTCUTS = {
  "Edit a cell": "Enter, or type",
  "Clear a cell": "Delete",
  "Insert a row below": "Shift + Enter",
  "Delete the row": "Shift + Delete",
  "Move the row": "Alt + ↑ ↓",
  "Copy and paste": "Ctrl + C, V",
  "Undo and redo": "Ctrl + Z, Y",
  Save: "Ctrl + S",
};

/** "Ctrl+Home", with Command counted as Ctrl. */
export function chordOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const held = [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift"].filter(Boolean);
  return [...held, key.length === 1 ? key.toUpperCase() : key].join("+");
}

/** What a key does while no cell is open, or undefined when it is left to the browser. */
export function actionOfKey(event: KeyboardEvent, grid: Grid): (() => void) | undefined {
  const { row, column, columnCount } = grid;
  const go = (toRow: number, toColumn: number) => (): void => grid.select(toRow, toColumn);
  const actions: Record<string, (() => void) | undefined> = {
    ArrowUp: go(row - 1, column),
    ArrowDown: go(row + 1, column),
    ArrowLeft: go(row, column - 1),
    ArrowRight: go(row, column + 1),
    PageUp: go(row - ROWS_A_PAGE, column),
    PageDown: go(row + ROWS_A_PAGE, column),
    Home: go(row, 0),
    End: go(row, Infinity),
    "Ctrl+Home": go(0, column),
    "Ctrl+End": go(Infinity, column),
    "Ctrl+ArrowUp": go(0, column),
    "Ctrl+ArrowDown": go(Infinity, column),
    // At either end of a row Tab leaves the grid, which would otherwise trap the keyboard.
    Tab: column < columnCount - 1 ? go(row, column + 1) : undefined,
    "Shift+Tab": column > 0 ? go(row, column - 1) : undefined,
    Enter: () => grid.open(),
    F2: () => grid.open(),
    Delete: () => grid.paste([[""]]),
    Backspace: () => grid.paste([[""]]),
    "Shift+Enter": () => grid.insertRow(row + 1),
    "Shift+Delete": grid.removeRow,
    "Shift+Backspace": grid.removeRow,
    "Alt+ArrowUp": () => grid.shiftRow(-1),
    "Alt+ArrowDown": () => grid.shiftRow(1),
  };
  // Windows reports AltGr, with which some letters are typed, as Ctrl and Alt together.
  const isTyping = event.key.length === 1 && !event.metaKey && (!event.ctrlKey || event.altKey);
  return isTyping ? () => grid.open(event.key) : actions[chordOf(event)];
}
