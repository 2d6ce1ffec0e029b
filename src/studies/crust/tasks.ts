import type { Problem } from '#core/problem';
import type { SpReading } from '#core/sp-reading';
import { readSpReadings } from '#formats/table/kinds/sp-readings';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import type { CrustSettings } from './method/model';
import { stationCrust, type StationCrust } from './method/station-crust';

type FileRequest = Readonly<{ file: Parameters<typeof loadSource>[0]; choices: ReadChoices }>;
type StationRequest = Readonly<{ station: string; readings: SpReading[]; settings: CrustSettings }>;

export async function readSpFile({
  file,
  choices,
}: FileRequest): Promise<{ readings: (SpReading & { line: number })[]; warnings: Problem[] }> {
  const warnings: Problem[] = [];
  const options = { ...choices, warn: (found: Problem) => void warnings.push(found) };
  return { readings: await readSpReadings(await loadSource(file), options), warnings };
}

export function scanStation({ station, readings, settings }: StationRequest): StationCrust {
  return stationCrust(station, readings, settings);
}
