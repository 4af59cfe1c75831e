import { setTimeout as pause } from "node:timers/promises";
import { Audience } from "./audience.ts";
import type { LoadedProject } from "./projects.ts";
import type { Server } from "./server.ts";

export const SUBSCRIBERS = 200;
const WARM_UPS = 15;
const SAMPLES = 60;
/** A steady stream, amid which the server refreshes the forecast only now and then. */
const GAP_MILLISECONDS = 200;
/** The protocol's own wrapping of the floor's text. */
const ENVELOPE = '{"id":"1","type":"next","payload":{"data":{"updated":""}}}';

export interface Latency {
  readonly p50: number;
  readonly p95: number;
  readonly messageLength: number;
}

let lastMarker = 1_000_000;

async function sample(audience: Audience, send: (marker: number) => Promise<unknown>): Promise<Latency> {
  const times: number[] = [];
  while (times.length < WARM_UPS + SAMPLES) {
    const marker = ++lastMarker;
    times.push(await audience.timeToLast(`:${marker}`, () => send(marker)));
    await pause(GAP_MILLISECONDS);
  }
  audience.leave();
  const sorted = times.slice(WARM_UPS).sort((a, b) => a - b);
  const at = (share: number): number => sorted[Math.ceil(share * SAMPLES) - 1];
  return { p50: at(0.5), p95: at(0.95), messageLength: audience.messageLength };
}

/** Each report restates one task's cost, which the subscribers then find in the project's new status. */
export async function reportLatency(
  server: Server,
  { id, statusDate, runningKeys }: LoadedProject,
): Promise<Latency> {
  const audience = await Audience.gather(
    server,
    SUBSCRIBERS,
    `subscription { projectUpdated(projectId: "${id}") {
      id name openAlertCount forecast { p50Date onTimeProbability }
      status { asOf zone bufferConsumed chainComplete scheduleVariance projectedFinishDate actualCost }
    } }`,
  );
  return sample(audience, (marker) => {
    const report = { taskKey: runningKeys[0], remainingDays: 1 + (marker % 3), actualCost: marker };
    return server.mutate("reportProgress", {
      projectId: id,
      asOf: statusDate,
      reports: [report],
      idempotencyKey: `${marker}`,
    });
  });
}

export async function floorLatency(floor: Server, messageLength: number): Promise<Latency> {
  const audience = await Audience.gather(floor, SUBSCRIBERS, "subscription { updated }");
  return sample(audience, (marker) => {
    const text = `:${marker}`.padEnd(messageLength - ENVELOPE.length);
    return floor.call("mutation ($text: String!) { report(text: $text) }", { text });
  });
}
