import { useParentSize } from "@visx/responsive";
import type { ReactNode } from "react";

export interface PlotSize {
  readonly width: number;
  readonly height: number;
}

const MARGIN = { top: 10, right: 14, bottom: 24, left: 42 };

interface ChartFrameProps {
  /** The chart's accessible name, which should say what it shows. */
  label: string;
  height: number;
  margin?: Partial<typeof MARGIN>;
  /** Whether it holds links, which an image may not. */
  interactive?: boolean;
  children: (plot: PlotSize) => ReactNode;
}

/** An SVG as wide as its parent, with its origin at the plot's top left. In print it scales to the paper. */
export function ChartFrame({ label, height, margin, interactive, children }: ChartFrameProps): ReactNode {
  const { parentRef, width } = useParentSize({ debounceTime: 30 });
  const { top, right, bottom, left } = { ...MARGIN, ...margin };
  const plot = { width: width - left - right, height: height - top - bottom };
  return (
    <div ref={parentRef} style={{ minHeight: height }} className="min-w-0 print:min-h-0!">
      {plot.width > 0 && (
        <svg
          role={interactive ? "group" : "img"}
          aria-label={label}
          viewBox={`0 0 ${width} ${height}`}
          className="block w-full overflow-visible text-[11px] tabular-nums"
        >
          <g transform={`translate(${left} ${top})`}>{children(plot)}</g>
        </svg>
      )}
    </div>
  );
}
