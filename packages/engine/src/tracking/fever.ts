import { difference, ratio } from "../numbers.ts";
import type { FeverLines } from "../settings.ts";

export const ZONES = ["GREEN", "YELLOW", "RED"] as const;
export type Zone = (typeof ZONES)[number];

export interface FeverPoint {
  readonly daysConsumed: number;
  readonly bufferConsumed: number | null;
  readonly chainComplete: number;
  readonly zone: Zone;
}

export interface BufferSpan {
  readonly start: number;
  readonly size: number;
}

export function redLine({ redAtStart, redAtEnd }: FeverLines, chainComplete: number): number {
  return redAtStart + (redAtEnd - redAtStart) * chainComplete;
}

function zoneOf(bufferConsumed: number, chainComplete: number, lines: FeverLines): Zone {
  if (bufferConsumed <= 0) return "GREEN";
  if (bufferConsumed >= redLine(lines, chainComplete)) return "RED";
  const yellowLine = lines.yellowAtStart + (lines.yellowAtEnd - lines.yellowAtStart) * chainComplete;
  return bufferConsumed >= yellowLine ? "YELLOW" : "GREEN";
}

export function feverPoint(
  buffer: BufferSpan,
  projectedFinish: number,
  chainComplete: number,
  lines: FeverLines,
): FeverPoint {
  const daysConsumed = difference(projectedFinish, buffer.start);
  const bufferConsumed = ratio(daysConsumed, buffer.size);
  const zoneWithNoBuffer = daysConsumed > 0 ? "RED" : "GREEN";
  const zone = bufferConsumed === null ? zoneWithNoBuffer : zoneOf(bufferConsumed, chainComplete, lines);
  return { daysConsumed, bufferConsumed, chainComplete, zone };
}
