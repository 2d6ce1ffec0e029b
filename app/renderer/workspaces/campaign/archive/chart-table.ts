import { US_PER_DAY } from '#core/holding';
import { spansWithin, totalSeconds } from '#core/spans';
import { media, words } from '#page/messages/archive';
import { formatTime, t, withUnit } from '#page/state/index';
import type { Table } from '#page/ui/save';
import type { Chart } from './chart-layout';

/** The hours recorded on each day that has any. */
export function chartTable({ days, shelves }: Chart): Table {
  const rows = shelves.flatMap(({ station, medium, holdings }) => {
    const spans = holdings.map(({ span }) => span);
    const secondsOn = new Map<number, number>();
    for (const span of spansWithin(spans, days)) {
      for (let day = Math.floor(span.fromUs / US_PER_DAY); day * US_PER_DAY < span.toUs; day++) {
        const bounds = { fromUs: day * US_PER_DAY, toUs: (day + 1) * US_PER_DAY };
        secondsOn.set(day, (secondsOn.get(day) ?? 0) + totalSeconds(spansWithin([span], bounds)));
      }
    }
    return [...secondsOn].map(([day, seconds]) => [
      station,
      t(media[medium]),
      formatTime(day * US_PER_DAY, 0).slice(0, 10),
      Number((seconds / 3600).toFixed(3)),
    ]);
  });
  const columns = [
    ...[words.station, words.medium, words.day].map(t),
    withUnit(words.covered, 'h'),
  ];
  return { columns, rows };
}
