import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { LocatorSetup } from '#campaign/location/method/locator';
import { attemptAsync, type Outcome } from '#core/problem';
import type { ScanFile } from '#formats/image/scan';
import { readCoda, type ReadCoda, type Shock } from '../method/drawer/codas';
import { dateFromLog, type LogDating } from '../method/drawer/log-dating';
import { lookAgain } from '../method/drawer/second-look';
import type { Quake } from '../method/drawer/sheet-fit';
import { readInk, type Inked, type ReadSheet } from '../method/drawer/sheet-onsets';
import { judgeSheets, type Verdict } from '../method/drawer/verdicts';
import { shiftedOnScan, type SheetLayout } from '../method/sheet/layout';
import type { Known } from '../method/sheet/read-sheet';
import type { Recording } from '../method/sheet/sheet';
import type { SheetLog } from '../method/sheet/sheet-log';
import { SheetMap } from '../method/sheet/sheet-map';
import { withInk } from './scans/dated-scan';

/** A stored layout counts from the corner of the first pixel, and a survey from its centre. */
const CENTRE_PX = 0.5;

type Scan = Readonly<{ file: ScanFile; recording: Recording }>;
type Network = Readonly<{ setup: LocatorSetup; sheets: ReadSheet[]; quakes: Quake[] }>;
export type Survey = Inked & Readonly<{ dating?: LogDating }>;

let collectGarbage: (() => void) | undefined;

/** Left to itself, a thread would keep the pixels of several sheets before it freed any. */
async function onOneScan<Result>(work: () => Promise<Result>): Promise<Outcome<Result>> {
  const outcome = await attemptAsync(work);
  setFlagsFromString('--expose-gc');
  (collectGarbage ??= runInNewContext('gc') as () => void)();
  return outcome;
}

/** Reads the onsets of a sheet, and dates it from its log unless it has a `layout`. */
export function survey(
  input: Scan & { log: SheetLog; known: Known; layout?: SheetLayout },
): Promise<Outcome<Survey>> {
  const { file, recording, log, known, layout } = input;
  return onOneScan(() =>
    withInk(file, (ink): Survey => {
      if (layout) return readInk(ink, shiftedOnScan(layout, -CENTRE_PX), recording);
      const found = dateFromLog(ink, log, known);
      const { x, y, timeUs } = found.anchor;
      const dating = {
        ...found,
        layout: shiftedOnScan(found.layout, CENTRE_PX),
        anchor: { x: x + CENTRE_PX, y: y + CENTRE_PX, timeUs },
      };
      return { ...readInk(ink, found.layout, recording), dating };
    }),
  );
}

export function judge({ setup, sheets, quakes }: Network): Map<string, Verdict> {
  return judgeSheets(setup, sheets, quakes);
}

export function complete({ setup, sheets, quakes }: Network): Quake[] {
  return lookAgain(setup, sheets, quakes);
}

export function codas(
  input: Scan & { layout: SheetLayout; shocks: (Shock & { isOutlined: boolean })[] },
): Promise<Outcome<ReadCoda[]>> {
  const { file, recording, layout, shocks } = input;
  return onOneScan(() =>
    withInk(
      file,
      (ink) => {
        const map = new SheetMap(layout, recording);
        return shocks.map((shock) => readCoda(ink, map, recording, shock, shock.isOutlined));
      },
      CENTRE_PX,
    ),
  );
}
