import type { SeismicEvent } from '#core/event';
import { problem, type Problem } from '#core/problem';
import { Network, type Station } from '#core/station';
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

export const isPlain = (code: string): boolean => plainLetters(code) === code;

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

/** By each code outside ASCII, as its station is listed, the one that fixed columns hold. */
export function exportedCodes(
  stations: readonly Station[],
  events: readonly Pick<SeismicEvent, 'readings'>[],
): Map<string, string> {
  const network = new Network(stations);
  const read = new Set<string>();
  for (const { readings } of events) for (const { station } of readings) read.add(station);
  const codes = [...stations.map(({ code }) => code), ...[...read].sort()];
  return plainCodes(codes.map((code) => listedCode(network, code)));
}

function listedCode(network: Network, code: string): string {
  return network.epochs(code)[0]?.code ?? code;
}

/** For a format whose programs read a code from fixed columns, which count bytes. */
export function withPlainCodes(write: ExportFormat['write']): ExportFormat['write'] {
  return (content) => {
    const { stations = [], events = [], corrections } = content;
    const network = new Network(stations);
    const names = exportedCodes(stations, events);
    if (names.size === 0) return write(content);
    const nameOf = (code: string): string => names.get(listedCode(network, code)) ?? code;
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
