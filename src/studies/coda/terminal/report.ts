import type { Problem } from '#core/problem';
import { rejectionJson, rejectionTable, warningsOf } from '#terminal/rejections';
import { fixed, withRecordKinds, type Report } from '#terminal/report';
import type { measureCodaFiles } from '../from-files';
import { decaysOf } from '../method/band-means';
import { studyBands } from '../method/frequency-law';
import type { Averaging } from '../method/settings';

type Measured = Awaited<ReturnType<typeof measureCodaFiles.run>>;

const NO_LAW = { q0: null, q0Error: null, exponent: null, exponentError: null };

/** What `coda-q` prints for waveforms, and what it warns of. */
export function codaReport(
  { results, rejections, settings, warnings }: Measured,
  means: Averaging,
): Report & { warnings: Problem[] } {
  const measurements = results.flatMap(
    ({ event, station, arrivals, isPaper = false, measurements: own }) =>
      own.map((each) => ({ event, station, ...each, isSPicked: arrivals.isSPicked, isPaper })),
  );
  const rejected = [
    ...rejections.map((rejection) => ({ ...rejection, frequencyHz: null })),
    ...results.flatMap(({ event, station, refusals }) =>
      refusals.map((each) => ({ event, station, ...each })),
    ),
  ];
  const notes = results.flatMap(({ event, sensor, notes: own }) =>
    own.map((problem) => ({ event, id: sensor, problem })),
  );
  const cuts = measurements.flatMap(({ cuts: own, ...each }) =>
    own.filter(({ code }) => code !== 'sinks-to-noise').map((problem) => ({ ...each, problem })),
  );
  const study = studyBands(
    results.flatMap((record) => decaysOf(record, settings.windowsS[0])),
    means,
  );
  const [bands, law] = [study.bands, study.law ?? NO_LAW];
  const reasons = (own: readonly Problem[]): string | null =>
    own.map(({ text }) => text.en).join(' ') || null;
  return {
    warnings: [...warnings, ...warningsOf([...notes, ...cuts, ...rejected]), ...study.notes],
    json: {
      measurements: measurements.map(({ cuts: own, ...each }) => ({ ...each, cut: reasons(own) })),
      ...law,
      bands,
      means,
      rejected: rejected.map(rejectionJson),
      notes: notes.map(rejectionJson),
      settings,
    },
    tables: () => [
      withRecordKinds(
        {
          columns: [
            'event',
            'id',
            'frequency_hz',
            'q',
            'q_error',
            'correlation',
            'quality',
            'from_s',
            'to_s',
            'cut',
          ],
          rows: measurements.map((each) => [
            each.event,
            each.id,
            fixed(each.frequencyHz, 2),
            fixed(each.q, 1),
            fixed(each.qError, 1),
            fixed(each.correlation, 3),
            each.quality,
            fixed(each.fromS, 1),
            fixed(each.toS, 1),
            reasons(each.cuts),
          ]),
        },
        measurements,
      ),
      rejectionTable(rejected),
      {
        title:
          means === 'all'
            ? 'Means of all sound fits (mean_q and deviation: of quality A and B)'
            : 'Means of quality A and B',
        columns: ['frequency_hz', 'count', 'q_from_mean_inverse', 'mean_q', 'deviation'],
        rows: bands.map(({ frequencyHz, count, q, meanQ, deviation }) => [
          fixed(frequencyHz, 2),
          count,
          ...[q, meanQ, deviation].map((value) => fixed(value, 1)),
        ]),
      },
      {
        title: 'Q = Q0 f^n',
        columns: ['q0', 'q0_error', 'exponent', 'exponent_error'],
        rows: [
          [
            fixed(law.q0, 1),
            fixed(law.q0Error, 1),
            fixed(law.exponent, 3),
            fixed(law.exponentError, 3),
          ],
        ],
      },
    ],
  };
}
