import { extent, mean } from '#core/statistics';
import { secondsBetween, toCalendar, type TimeUs } from '#core/time';
import { traceEndUs, type Codes, type Trace } from '#core/trace';
import { dayOfYear, viewOf } from './fields';
import { ownPaper } from './mask';
import { problems } from './messages';
import {
  CODE_BYTES,
  CODE_OFFSETS,
  FLOAT,
  HEADER_BYTES,
  INTEGER,
  NUMBER_COUNT,
  rateOfDelta,
  TIME_SERIES,
  UNSET,
} from './sac-header';
import { MOST_SAC_STRETCHES, paperFields, type SacFields } from './sac-paper';
import { fitCodes, lossesOf, type WrittenBytes } from './written';

const WIDTHS = {
  network: CODE_BYTES,
  station: CODE_BYTES,
  location: CODE_BYTES,
  channel: CODE_BYTES,
};
const UNKNOWN_MOTION = 5;
/** The second text field, the event's name, is twice as wide as the others. */
const UNSET_TEXT = ['-12345  ', '-12345          ', '-12345  '.repeat(21)].join('');

/** Little-endian version 6, which every program reads. */
export function writeSac(trace: Trace): WrittenBytes {
  const samples = new Float32Array(trace.samples);
  const bytes = Buffer.alloc(HEADER_BYTES + 4 * samples.length);
  const view = viewOf(bytes);
  // The reference time ends at the millisecond, so B carries the microseconds.
  const referenceUs = Math.floor(trace.startUs / 1000) * 1000;
  const paper = ownPaper(trace);
  const traced = paper && paperFields(paper, referenceUs);
  headerNumbers(trace, referenceUs, traced?.numbers).forEach((value, index) =>
    view[index < INTEGER.NZYEAR ? 'setFloat32' : 'setInt32'](4 * index, value, true),
  );
  const codes = fitCodes(trace.id, WIDTHS);
  bytes.write(UNSET_TEXT, 4 * NUMBER_COUNT, 'latin1');
  for (const part of Object.keys(CODE_OFFSETS) as (keyof Codes)[])
    if (codes[part].trim())
      bytes.write(codes[part], 4 * NUMBER_COUNT + CODE_OFFSETS[part], 'latin1');
  for (const [offset, words] of traced?.texts ?? [])
    bytes.write(words.padEnd(CODE_BYTES), 4 * NUMBER_COUNT + offset, 'latin1');
  samples.forEach((value, index) => view.setFloat32(HEADER_BYTES + 4 * index, value, true));
  const warnings = lossesOf(
    trace,
    'SAC',
    codes,
    rateOfDelta(Math.fround(1 / trace.samplingRateHz)),
  );
  if (samples.some((value, index) => value !== trace.samples[index]))
    warnings.push(problems.samplesRounded(trace.id));
  const maskedCount = paper?.unsure.length ?? 0;
  if (maskedCount > 0) warnings.push(problems.maskInMarkers(trace.id, maskedCount));
  if (maskedCount > MOST_SAC_STRETCHES)
    warnings.push(problems.maskCoarsened(trace.id, MOST_SAC_STRETCHES));
  return { bytes, warnings };
}

function headerNumbers(trace: Trace, referenceUs: TimeUs, more?: SacFields['numbers']): number[] {
  const { startUs, samples, details: { site, orientation } = {} } = trace;
  const calendar = toCalendar(referenceUs);
  const { year, hour, minute, second } = calendar;
  const [least, most] = extent(samples);
  const known: Record<number, number | null | undefined> = {
    ...more,
    [FLOAT.DELTA]: 1 / trace.samplingRateHz,
    [FLOAT.DEPMIN]: least,
    [FLOAT.DEPMAX]: most,
    [FLOAT.DEPMEN]: mean(samples),
    [FLOAT.B]: secondsBetween(referenceUs, startUs),
    [FLOAT.E]: secondsBetween(referenceUs, traceEndUs(trace)),
    [FLOAT.STLA]: site?.latitude,
    [FLOAT.STLO]: site?.longitude,
    [FLOAT.STEL]: site?.elevationM,
    [FLOAT.CMPAZ]: orientation?.azimuthDeg,
    [FLOAT.CMPINC]: orientation && orientation.dipDeg + 90,
    [INTEGER.NVHDR]: 6,
    [INTEGER.NPTS]: samples.length,
    [INTEGER.IFTYPE]: TIME_SERIES,
    [INTEGER.IDEP]: UNKNOWN_MOTION,
    [INTEGER.LEVEN]: 1,
    [INTEGER.LPSPOL]: 1,
    [INTEGER.LOVROK]: 1,
    [INTEGER.LCALDA]: 1,
  };
  const numbers = Array.from({ length: NUMBER_COUNT }, (_, index) => known[index] ?? UNSET);
  const time = [
    year,
    dayOfYear(calendar),
    hour,
    minute,
    Math.floor(second),
    Math.round((second % 1) * 1000),
  ];
  numbers.splice(INTEGER.NZYEAR, time.length, ...time);
  return numbers;
}
