import { scanCommands } from '#commands/digitize/from-files';
import { addSeconds, formatIso } from '#core/time';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { writeSac } from '#formats/waveform/sac-writer';
import type { WrittenBytes } from '#formats/waveform/written';
import { paperTrace } from '#methods/digitize/paper-trace';
import { holds, type TimeSpan } from '#methods/digitize/spans';
import type { Report } from '../../report';
import type { Terminal } from '../../terminal';
import { inIso, type Files } from './files';

export async function listTrace(terminal: Terminal, asked: Files & TimeSpan): Promise<Report> {
  const found = await terminal.run(scanCommands['scan.trace'], asked);
  const { startUs, samplingRateHz, deflectionMm, uncertain, pivotOffset } = found;
  terminal.warn(found.warnings);
  const trace = paperTrace(found, found.station, found.component);
  const bytesOf = ({ bytes, warnings }: WrittenBytes): Uint8Array => {
    terminal.warn(warnings);
    return bytes;
  };
  const rowOf = (valueMm: number, at: number): (string | number)[] => {
    const timeUs = addSeconds(startUs, at / samplingRateHz);
    return [
      formatIso(timeUs),
      valueMm,
      uncertain.some((span) => holds(span, timeUs)) ? 'yes' : 'no',
    ];
  };
  return {
    json: {
      start: formatIso(startUs),
      samplingRateHz,
      deflectionMm,
      uncertain: inIso(uncertain),
      pivotOffset,
    },
    tables: () => [
      { columns: ['time', 'deflection_mm', 'uncertain'], rows: deflectionMm.map(rowOf) },
    ],
    files: { sac: () => bytesOf(writeSac(trace)), mseed: () => bytesOf(writeMiniseed([trace])) },
  };
}
