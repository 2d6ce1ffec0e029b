import { problem, type Problem } from '#core/problem';
import { Network } from '#core/station';
import type { ExportFormat } from './export-format';
import { plainLetters } from './text/plain-letters';

/** The narrowest field for a code in any format. */
const LEAST_WIDTH = 4;

const renamed = (changes: string): Problem =>
  problem(
    'station-renamed',
    `This format counts its columns in bytes, so these stations were written under other codes: ${changes}. To choose the codes, rename the stations.`,
    `Este formato cuenta sus columnas en bytes, así que estas estaciones se escribieron con otros códigos: ${changes}. Para elegirlos, renombre las estaciones.`,
  );

const isPlain = (code: string): boolean => plainLetters(code) === code;

/**
 * A code in ASCII for each that is not, and never one that another station has in either case.
 * It needs every code of the campaign, so that a file of stations agrees with one of readings.
 */
function plainCodes(codes: readonly string[]): Map<string, string> {
  const all = [...new Set(codes)];
  const taken = new Set(all.filter(isPlain).map((code) => code.toUpperCase()));
  const names = new Map<string, string>();
  for (const code of all.filter((one) => !isPlain(one))) {
    const stem = plainLetters(code.normalize('NFC'));
    const width = Math.max(LEAST_WIDTH, stem.length);
    let name = stem;
    for (let number = 1; taken.has(name.toUpperCase()); number++)
      name = stem.slice(0, width - String(number).length) + number;
    names.set(code, name);
    taken.add(name.toUpperCase());
  }
  return names;
}

/** For a format whose programs read a code from fixed columns, which count bytes. */
export function withPlainCodes(write: ExportFormat['write']): ExportFormat['write'] {
  return (content) => {
    const { stations = [], events = [], corrections } = content;
    const network = new Network(stations);
    const listed = (code: string): string => network.epochs(code)[0]?.code ?? code;
    const read = new Set<string>();
    for (const { readings } of events) for (const { station } of readings) read.add(station);
    const names = plainCodes(
      [...stations.map(({ code }) => code), ...[...read].sort()].map(listed),
    );
    if (names.size === 0) return write(content);
    const nameOf = (code: string): string => names.get(listed(code)) ?? code;
    const written = write({
      ...content,
      stations: stations.map((one) => ({ ...one, code: nameOf(one.code) })),
      corrections: corrections?.map((one) => ({ ...one, station: nameOf(one.station) })),
      events: events.map((event) => ({
        ...event,
        readings: event.readings.map((one) => ({ ...one, station: nameOf(one.station) })),
      })),
    });
    const changes = [...names].map((pair) => pair.join(' → ')).join(', ');
    return { ...written, warnings: [renamed(changes), ...written.warnings] };
  };
}
