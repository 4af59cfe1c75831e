import { Portal } from "radix-ui";
import { type PointerEvent, type ReactNode, useState } from "react";
import type { PlotSize } from "./chart-frame.tsx";

interface ChartHoverProps<Datum> {
  plot: PlotSize;
  data: readonly Datum[];
  x: (datum: Datum) => number;
  /** With it the nearest point is picked; without it the nearest column, marked by a rule. */
  y?: (datum: Datum) => number;
  onPick?: (datum: Datum) => void;
  /** The tooltip's content. */
  children: (datum: Datum) => ReactNode;
}

interface Hover {
  readonly index: number;
  readonly clientX: number;
  readonly clientY: number;
}

/** Covers the plot, so draw it last. It shows the figures of whatever is nearest to the pointer. */
export function ChartHover<Datum>({ plot, data, x, y, onPick, children }: ChartHoverProps<Datum>): ReactNode {
  const [hover, setHover] = useState<Hover | null>(null);
  const datum = hover ? data[hover.index] : undefined;

  function follow({ currentTarget, clientX, clientY }: PointerEvent<SVGRectElement>): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const distances = data.map((each) =>
      Math.hypot(x(each) - (clientX - left), y ? y(each) - (clientY - top) : 0),
    );
    setHover({ index: distances.indexOf(Math.min(...distances)), clientX, clientY });
  }

  return (
    <>
      {datum !== undefined &&
        (y ? (
          <circle cx={x(datum)} cy={y(datum)} r={9} className="fill-none stroke-ink/50" />
        ) : (
          <line x1={x(datum)} x2={x(datum)} y2={plot.height} className="stroke-faint" />
        ))}
      <rect
        {...plot}
        fill="transparent"
        className={onPick && "cursor-pointer"}
        onPointerMove={follow}
        onPointerDown={follow}
        onPointerLeave={() => setHover(null)}
        onPointerUp={({ pointerType }) => pointerType === "mouse" && datum !== undefined && onPick?.(datum)}
      />
      {hover && datum !== undefined && (
        <Portal.Root
          className="pointer-events-none fixed z-50 w-max max-w-64 rounded-md border bg-raised px-2.5 py-1.5 text-xs shadow-overlay"
          style={{
            left: hover.clientX,
            top: hover.clientY,
            translate: `${hover.clientX > innerWidth / 2 ? "calc(-100% - 12px)" : "12px"} -50%`,
          }}
        >
          {children(datum)}
        </Portal.Root>
      )}
    </>
  );
}

/** A tooltip's usual content: a heading, then names and their figures. */
export function HoverFigures({
  title,
  figures,
}: {
  title: string;
  figures: Record<string, string>;
}): ReactNode {
  return (
    <>
      <p className="mb-0.5 font-medium">{title}</p>
      {Object.entries(figures).map(([name, figure]) => (
        <p key={name} className="flex justify-between gap-4 leading-5">
          <span className="text-muted">{name}</span>
          <span className="tabular-nums">{figure}</span>
        </p>
      ))}
    </>
  );
}
