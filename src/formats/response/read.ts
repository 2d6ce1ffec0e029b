import type { Problem } from '#core/problem';
import type { Response } from '#core/response';
import { decodeHead, decodeText } from '../text/decode';
import type { Source } from '../text/source';
import { Findings } from '../waveform/findings';
import { problems } from './messages';
import { isResp, readResp } from './resp';
import { isSacPolesZeros, readSacPolesZeros } from './sac-poles-zeros';
import { isStationXml, readStationXml } from './station-xml';

const FORMATS = {
  stationxml: { name: 'StationXML', recognises: isStationXml, read: readStationXml },
  resp: { name: 'RESP', recognises: isResp, read: readResp },
  sacpz: { name: 'SAC PZ', recognises: isSacPolesZeros, read: readSacPolesZeros },
};
const HEAD_BYTES = 65_536;

export type ResponseFormat = keyof typeof FORMATS;
export type Responses = Readonly<{
  format: ResponseFormat;
  formatName: string;
  /** One for each channel and epoch. */
  responses: Response[];
  warnings: Problem[];
}>;

/** The format of a file that starts with these bytes, by content alone. */
export function recogniseResponses(head: Uint8Array): ResponseFormat | null {
  const words = decodeHead(head.subarray(0, HEAD_BYTES)) ?? '';
  const formats = Object.keys(FORMATS) as ResponseFormat[];
  return formats.find((format) => FORMATS[format].recognises(words)) ?? null;
}

/** Gives the channels that can be used and warns of the rest. Throws only if there is none. */
export function readResponses(source: Source): Responses {
  const findings = new Findings(source.name);
  const format = recogniseResponses(source.bytes);
  if (!format) throw findings.refusal(problems.unknownFormat);
  const responses = FORMATS[format].read(decodeText(source), findings, source.name);
  if (responses.length === 0) throw findings.firstRefusal(problems.noResponses);
  return { format, formatName: FORMATS[format].name, responses, warnings: findings.list() };
}
