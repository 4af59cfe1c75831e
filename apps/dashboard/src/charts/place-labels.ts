const LINE_HEIGHT = 15;
const CHARACTER_WIDTH = 6.5;
const GAP = 12;

interface Size {
  readonly width: number;
  readonly height: number;
}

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

function covers(label: PlacedLabel, point: Label): boolean {
  const [left, right] = spanOf(label);
  return Math.abs(label.y - point.y) < GAP && point.x > left - GAP / 2 && point.x < right + GAP / 2;
}

/** Level with the point first, then a line above or below; on the right unless the left has more of the text. */
function placesFor({ id, text, x, y }: Label, plot: Size): PlacedLabel[] {
  const sides = [
    { textAnchor: "start", x: x + GAP, room: plot.width - x - GAP },
    { textAnchor: "end", x: x - GAP, room: x - GAP },
  ] as const;
  const lengthOn = ({ room }: { room: number }): number =>
    Math.min(text.length, Math.floor(room / CHARACTER_WIDTH));
  const length = Math.max(...sides.map(lengthOn));
  const shown = length < text.length ? `${text.slice(0, length - 1)}…` : text;
  return [0, -LINE_HEIGHT, LINE_HEIGHT].flatMap((shift) =>
    sides
      .filter((side) => lengthOn(side) === length)
      .map((side) => ({
        id,
        text: shown,
        x: side.x,
        y: Math.min(y + shift, plot.height - LINE_HEIGHT / 2),
        textAnchor: side.textAnchor,
      })),
  );
}

/** Puts each label beside its point. One with no free place is left out, so list the important first. */
export function placeLabels(labels: readonly Label[], plot: Size): PlacedLabel[] {
  const placed: PlacedLabel[] = [];
  const isFree = (place: PlacedLabel): boolean =>
    !placed.some((other) => overlap(place, other)) && !labels.some((point) => covers(place, point));
  for (const label of labels) {
    const free = placesFor(label, plot).find(isFree);
    if (free) placed.push(free);
  }
  return placed;
}
