export interface Line {
  readonly text: string;
  /** Counted from 1. */
  readonly line: number;
}

/** The lines that are not empty, whatever ends them. They come one by one, since a file may hold millions. */
export function* linesOf(text: string): Generator<Line> {
  let line = 1;
  for (const [piece] of text.matchAll(/\r\n?|\n|[^\r\n]+/g)) {
    if (piece[0] === "\r" || piece[0] === "\n") line++;
    else yield { text: piece, line };
  }
}
