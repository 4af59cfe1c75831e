import { Pause, Play } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { graphql } from "@/graphql/graphql.ts";
import { useAction } from "@/graphql/use-action.ts";
import { Button } from "@/ui/button.tsx";

/** One press plays two working weeks, slowly enough to watch. */
const DAYS_PER_PRESS = 10;
const MILLISECONDS_PER_DAY = 1_200;

const PlaySample = graphql(`
  mutation PlaySample($projectId: ID!) {
    playSample(input: { projectId: $projectId, days: 1 }) { userErrors { message } }
  }
`);

export function PlaySampleButton({ projectId }: { projectId: string }): ReactNode {
  const [daysLeft, setDaysLeft] = useState(0);
  const play = useAction(PlaySample);

  const playOneDay = useEffectEvent(async () => {
    const played = await play.run({ projectId });
    setDaysLeft((days) => (played ? Math.max(0, days - 1) : 0));
  });

  useEffect(() => {
    if (daysLeft === 0) return undefined;
    const timer = setTimeout(playOneDay, daysLeft === DAYS_PER_PRESS ? 0 : MILLISECONDS_PER_DAY);
    return () => clearTimeout(timer);
  }, [daysLeft]);

  const playing = daysLeft > 0;
  return (
    <Button
      size="small"
      icon={playing ? Pause : Play}
      title="Reports this sample's next two weeks, a day at a time"
      onClick={() => setDaysLeft(playing ? 0 : DAYS_PER_PRESS)}
    >
      {playing ? "Pause" : "Play forward"}
    </Button>
  );
}
