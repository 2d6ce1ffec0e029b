import type { Problem } from '#core/problem';
import type { Response } from '#core/response';
import type { Station } from '#core/station';
import { decodeHead, decodeText } from '../text/decode';
import type { Source } from '../text/source';
import { unreadFormat } from '../unread-formats';
import { Findings } from '../waveform/findings';
import { readDataless } from './dataless';
import { isGseResponse, readGseResponses } from './gse';
import { stationsOf, type Inventory } from './inventory';
import { problems } from './messages';
import { isResp, readResp } from './resp';
import { isSacPolesZeros, readSacPolesZeros } from './sac-poles-zeros';
import { isSeedVolume } from './seed-volume';
import { isSeiscompInventory, readSeiscompInventory } from './seiscomp';
import { isSeisanResponse, readSeisanResponse } from './seisan';
import { isStationXml, readStationXml } from './station-xml';

type Format = Readonly<{
  name: string;
  recognises(words: string, head: Uint8Array): boolean;
  read(source: Source, findings: Findings): Inventory;
}>;

/** Text that was copied from a web page has no-break spaces. */
const plainBlanks = (content: string): string => content.replaceAll('\u00a0', ' ');

function textual(
  name: string,
  recognises: (words: string) => boolean,
  read: (content: string, findings: Findings, fileName: string) => Inventory | Response[],
): Format {
  return {
    name,
    recognises: (words) => recognises(plainBlanks(words)),
    read(source, findings) {
      const found = read(plainBlanks(decodeText(source)), findings, source.name);
      return Array.isArray(found) ? { responses: () => found } : found;
    },
  };
}

const FORMATS = {
  dataless: {
    name: 'Dataless SEED',
    recognises: (_, head) => isSeedVolume(head),
    read: ({ bytes }, findings) => readDataless(bytes, findings),
  },
  stationxml: textual('StationXML', isStationXml, readStationXml),
  seiscomp: textual('SeisComP XML', isSeiscompInventory, readSeiscompInventory),
  resp: textual('RESP', isResp, readResp),
  gse: textual('GSE2 (CAL2)', isGseResponse, readGseResponses),
  seisan: textual('SEISAN CAL', isSeisanResponse, readSeisanResponse),
  sacpz: textual('SAC PZ', isSacPolesZeros, readSacPolesZeros),
} satisfies Record<string, Format>;
const HEAD_BYTES = 65_536;

export type ResponseFormat = keyof typeof FORMATS;
export type Responses = Readonly<{
  format: ResponseFormat;
  formatName: string;
  /** One for each channel and epoch. */
  responses: Response[];
  warnings: Problem[];
}>;
export type Metadata = Responses & Readonly<{ stations: Station[] }>;

/** The format of a file that starts with these bytes, by content alone. */
export function recogniseResponses(head: Uint8Array): ResponseFormat | null {
  const words = decodeHead(head.subarray(0, HEAD_BYTES)) ?? '';
  const formats = Object.keys(FORMATS) as ResponseFormat[];
  return formats.find((format) => FORMATS[format].recognises(words, head)) ?? null;
}

function open(source: Source, findings: Findings): Inventory & { format: ResponseFormat } {
  const format = recogniseResponses(source.bytes);
  if (!format) throw findings.refusal(unreadFormat(source.bytes) ?? problems.unknownFormat);
  return { format, ...FORMATS[format].read(source, findings) };
}

/** Gives the channels that can be used and warns of the rest. Throws only if there is none. */
export function readResponses(source: Source): Responses {
  const findings = new Findings(source.name);
  const { format, responses: read } = open(source, findings);
  const responses = read();
  if (responses.length === 0) throw findings.firstRefusal(problems.noResponses);
  return { format, formatName: FORMATS[format].name, responses, warnings: findings.list() };
}

/** The stations alone of a file that `recogniseResponses` knows. */
export function readInventoryStations(source: Source, warn?: (found: Problem) => void): Station[] {
  const findings = new Findings(source.name);
  const stations = stationsOf(open(source, findings).sites ?? [], findings);
  if (stations.length === 0) throw findings.firstRefusal(problems.noStations);
  for (const warning of findings.list()) warn?.(warning);
  return stations;
}

/** Both the stations and the responses. Throws only if there is neither. */
export function readMetadata(source: Source): Metadata {
  const findings = new Findings(source.name);
  const { format, sites = [], responses: read } = open(source, findings);
  const [stations, responses] = [stationsOf(sites, findings), read()];
  if (stations.length + responses.length === 0) throw findings.firstRefusal(problems.noResponses);
  const formatName = FORMATS[format].name;
  return { format, formatName, stations, responses, warnings: findings.list() };
}
