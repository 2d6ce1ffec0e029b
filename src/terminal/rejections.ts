import { problems } from '#campaign/event-records/messages';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import type { Table } from './report';

type Remark = Readonly<{
  event: string;
  id: string;
  problem: Problem;
  frequencyHz?: number | null;
}>;

export function rejectionJson<Given extends Remark>({ problem, ...rest }: Given) {
  return { ...rest, code: problem.code, reason: problem.text.en };
}

export function rejectionTable(rejections: readonly Remark[]): Table {
  const hasBands = rejections.some(({ frequencyHz }) => frequencyHz);
  return {
    title: 'Left out',
    columns: ['event', 'id', ...(hasBands ? ['frequency_hz'] : []), 'reason'],
    rows: rejections.map(({ event, id, frequencyHz, problem }) => [
      event,
      id,
      ...(hasBands ? [frequencyHz?.toFixed(2) ?? null] : []),
      problem.text.en,
    ]),
  };
}

/** One warning for each kind of remark on a channel, however many bands it holds for. */
export function warningsOf(remarks: readonly Remark[]): Problem[] {
  const kinds = groupBy(remarks, ({ event, id, problem }) => `${event} ${id} ${problem.code}`);
  return [...kinds.values()].map((same) => {
    const [{ event, id, problem }] = same;
    const bands = same.flatMap(({ frequencyHz }) => frequencyHz?.toPrecision(3) ?? []).join(', ');
    return problems.about(event, bands ? `${id}, ${bands} Hz` : id, problem);
  });
}
