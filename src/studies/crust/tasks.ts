import type { Problem } from '#core/problem';
import type { SpReading } from '#core/sp-reading';
import { readSpReadings } from '#formats/table/kinds/sp-readings';
import type { TableSource } from '#formats/table/table-reader';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices, ReadOptions } from '#formats/text/options';
import { readResultsTable } from './formats/results-table';
import type { CrustSettings, Depths } from './method/model';
import { stationCrust, type StationCrust } from './method/station-crust';
import type { StationFigures } from './method/station-means';

type FileRequest = Readonly<{ file: Parameters<typeof loadSource>[0]; choices: ReadChoices }>;
type Read<Row> = { rows: Row[]; warnings: Problem[] };
type StationRequest = Readonly<{
  station: string;
  readings: SpReading[];
  settings: CrustSettings;
  held: Depths | null;
}>;

export async function readSpFile({
  file,
  choices,
}: FileRequest): Promise<{ readings: (SpReading & { line: number })[]; warnings: Problem[] }> {
  const { rows, warnings } = await readWith(readSpReadings, { file, choices });
  return { readings: rows, warnings };
}

export function readResultsFile(request: FileRequest): Promise<Read<StationFigures>> {
  return readWith(readResultsTable, request);
}

async function readWith<Row>(
  read: (source: TableSource, options: ReadOptions) => Promise<Row[]>,
  { file, choices }: FileRequest,
): Promise<Read<Row>> {
  const warnings: Problem[] = [];
  const options = { ...choices, warn: (found: Problem) => void warnings.push(found) };
  return { rows: await read(await loadSource(file), options), warnings };
}

export function scanStation({ station, readings, settings, held }: StationRequest): StationCrust {
  return stationCrust(station, readings, settings, held);
}
