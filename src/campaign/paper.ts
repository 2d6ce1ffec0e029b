import type { RasterShape } from '#formats/image/pyramid';
import type { CodaEstimate } from '#methods/coda/fit';
import type { CodaMethod } from '#methods/coda/models';
import type { HandEnvelope } from '#methods/paper/hand-envelope';
import type { Display, Recording } from '#methods/paper/sheet';
import { collection, type Inputs } from './collection';

/** One scanned sheet. Its pixels stay in the original, and all that is read from it lies on top. */
export type Sheet = {
  id: string;
  name: string;
  originalId: string;
  shape: RasterShape;
  station: string | null;
  recording: Recording;
  display: Display;
};
export const sheets = collection<Sheet>('sheets');

export type EnvelopeEstimate = CodaEstimate & { method: CodaMethod; windowS: number };

/** One coda on a sheet, finished or not. The sheet says at which station. */
export type Envelope = HandEnvelope & {
  id: string;
  sheetId: string;
  eventId: string | null;
  /** The fits that were not refused, as they stood when it was last saved. */
  estimates: EnvelopeEstimate[];
  programVersion: string;
  /** The preferred origin that `originUs` was copied from; empty if it was typed. */
  inputs: Inputs;
};
export const envelopes = collection<Envelope>('envelopes');
