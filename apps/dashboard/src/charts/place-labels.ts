const LINE_HEIGHT = 15;
const CHARACTER_WIDTH = 6.5;
const GAP = 12;

interface Label {
  readonly id: string;
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

interface PlacedLabel extends Label {
  readonly textAnchor: "start" | "end";
}

function spanOf({ text, x, textAnchor }: PlacedLabel): [number, number] {
  const width = text.length * CHARACTER_WIDTH;
  return textAnchor === "start" ? [x, x + width] : [x - width, x];
}

function overlap(a: PlacedLabel, b: PlacedLabel): boolean {
  const [[aLeft, aRight], [bLeft, bRight]] = [spanOf(a), spanOf(b)];
  return Math.abs(a.y - b.y) < LINE_HEIGHT && aLeft < bRight && bLeft < aRight;
}

/** Puts each label beside its point, cut to fit. One with no free place is left out, so list the important first. */
export function placeLabels(
  labels: readonly Label[],
  plot: { width: number; height: number },
): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  for (const { id, text, x, y } of labels) {
    const roomOnRight = plot.width - x - GAP;
    const onRight = roomOnRight >= Math.min(text.length * CHARACTER_WIDTH, x - GAP);
    const fits = Math.floor((onRight ? roomOnRight : x - GAP) / CHARACTER_WIDTH);
    const candidates = [0, -LINE_HEIGHT, LINE_HEIGHT].map(
      (shift): PlacedLabel => ({
        id,
        text: text.length > fits ? `${text.slice(0, fits - 1)}…` : text,
        x: onRight ? x + GAP : x - GAP,
        y: Math.min(y + shift, plot.height - LINE_HEIGHT / 2),
        textAnchor: onRight ? "start" : "end",
      }),
    );
    const free = candidates.find((candidate) => !placed.some((other) => overlap(candidate, other)));
    if (free) placed.push(free);
  }
  return placed;
}
