import type { ShownSensor } from '#campaign/records/show-sensors';
import { groupBy } from '#core/lists';
import { codesOf, orientationOf, sensorId, type Trace } from '#core/trace';
import { words } from '#page/messages/records/workspace';
import type { Lane } from '#page/plots/waveform/index';
import { colours, t } from '#page/state/index';

export type ChannelLane = Lane & Readonly<{ isClipped: boolean }>;

/** One lane for each channel of a sensor, on one scale: the vertical, then north, then east. */
export function channelLanes(shown: ShownSensor | undefined): ChannelLane[] {
  if (!shown) return [];
  const channels = [...groupBy(shown.traces, ({ id }) => id).values()];
  channels.sort(([one], [other]) => rank(one) - rank(other) || one.id.localeCompare(other.id));
  return channels.map((traces) => {
    const [{ id, details }] = traces;
    const { station, location, channel } = codesOf(id);
    const isClipped = traces.some((trace) => trace.isClipped);
    const unit = details?.unit ?? t(words.counts);
    return {
      id,
      label: [station, location, channel].filter(Boolean).join(' '),
      warning: isClipped ? t(words.clipped) : undefined,
      traces,
      ghosts: shown.unmended.filter((trace) => trace.id === id),
      unit,
      scaleGroup: `${sensorId(id)} ${unit}`,
      shades: shown.clips
        .filter((clip) => clip.id === id)
        .map((clip) => ({ ...clip, colour: colours().danger })),
      isClipped,
    };
  });
}

function rank(trace: Trace): number {
  const { dipDeg = 0, azimuthDeg = 0 } = orientationOf(trace) ?? {};
  if (Math.abs(dipDeg) > 60) return 0;
  return /[NR1]$/.test(trace.id) || (!/[ET2]$/.test(trace.id) && azimuthDeg % 180 < 45) ? 1 : 2;
}
