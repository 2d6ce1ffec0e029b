import { foldCode } from '#core/station';
import type { CatalogueFile } from '#formats/catalogue';
import { exportedCodes, isPlain } from '#formats/station-codes';
import type { Campaign } from '#store/campaign';
import { events, stations } from '../collections';
import { readingsOf } from '../events';

/** The file with PÑ4 for the PN4 that an export in fixed columns calls it, and each such change. */
export function withOwnCodes(
  campaign: Campaign,
  found: CatalogueFile,
): { file: CatalogueFile; changes: string[] } {
  const own = ownCodes(campaign, found);
  if (own.size === 0) return { file: found, changes: [] };
  const codeOf = (code: string): string => own.get(code) ?? code;
  const renamed = <One extends { station: string }>(one: One): One => ({
    ...one,
    station: codeOf(one.station),
  });
  return {
    file: {
      ...found,
      stations: found.stations?.map((one) => ({ ...one, code: codeOf(one.code) })),
      models: found.models?.map((one) => ({ ...one, corrections: one.corrections?.map(renamed) })),
      events: found.events?.map((one) => ({ ...one, readings: one.readings.map(renamed) })),
      spReadings: found.spReadings?.map(renamed),
      codaRows: found.codaRows?.map(renamed),
    },
    changes: [...own].map((pair) => pair.join(' → ')),
  };
}

/** An export never takes a code that the campaign has. A file that has both codes means two stations. */
function ownCodes(campaign: Campaign, found: CatalogueFile): Map<string, string> {
  const listed = campaign.all(stations);
  if (listed.every(({ code }) => isPlain(code))) return new Map();
  const given = codesIn(found);
  const folded = new Set([...given].map(foldCode));
  const read = campaign.ids(events).map((id) => ({ readings: readingsOf(campaign, id) }));
  return new Map(
    [...exportedCodes(listed, read)]
      .filter(([code, plain]) => given.has(plain) && !folded.has(foldCode(code)))
      .map(([code, plain]) => [plain, code]),
  );
}

function codesIn(found: CatalogueFile): Set<string> {
  const named = [
    ...(found.events ?? []).flatMap(({ readings }) => readings),
    ...(found.models ?? []).flatMap(({ corrections = [] }) => corrections),
    ...(found.spReadings ?? []),
    ...(found.codaRows ?? []),
  ];
  return new Set([
    ...(found.stations ?? []).map(({ code }) => code),
    ...named.map(({ station }) => station),
  ]);
}
