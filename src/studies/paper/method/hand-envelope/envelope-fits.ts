import { codaOfEnvelope } from '#campaign/coda-decay/method/envelope';
import {
  fitDecay,
  USUAL_WINDOWS_S,
  withQ,
  type CodaFit,
  type FlatSlope,
} from '#campaign/coda-decay/method/fit';
import { CODA_METHODS, type CodaMethod } from '#campaign/coda-decay/method/models';
import type { CodaWindows } from '#campaign/coda-decay/method/window';
import { attempt, InputError, problem, type Outcome } from '#core/problem';
import { secondsBetween } from '#core/time';
import type { Recording } from '../sheet/sheet';
import { measureEnvelope, type HandEnvelope } from './hand-envelope';
import { problems } from './messages';

export type WindowFit = Readonly<{
  method: CodaMethod;
  windowS: number;
  fit: Outcome<CodaFit>;
  /** Where the fit is refused as flat. */
  flat?: FlatSlope;
}>;

export const USUAL_WINDOWS: CodaWindows = { windowsS: USUAL_WINDOWS_S };

/** No S wave takes half as long to reach anywhere on Earth. */
const LONGEST_S_TRAVEL_S = 3600;
const ANOTHER_EVENT = problem(
  'origin-far-from-s',
  "The origin time is over an hour from this S, so they are not of one earthquake. Check the sheet's date, and the event.",
  'La hora de origen dista más de una hora de esta S, así que no son del mismo sismo. Revise la fecha de la hoja y el evento.',
);

/** Each method over each window. One that is refused does not stop the others. */
export function fitEnvelope(
  envelope: HandEnvelope,
  recording: Recording,
  { windowsS, ...rules } = USUAL_WINDOWS,
): WindowFit[] {
  const { rows, sUs, sAmplitudeMm } = measureEnvelope(envelope, recording);
  if (envelope.originUs === null) throw new InputError(problems.needsOrigin);
  if (Math.abs(secondsBetween(envelope.originUs, sUs)) > LONGEST_S_TRAVEL_S)
    throw new InputError(ANOTHER_EVENT);
  const coda = {
    ...codaOfEnvelope(rows, envelope.originUs, sUs),
    sAmplitude: sAmplitudeMm ?? undefined,
  };
  return CODA_METHODS.flatMap((method) =>
    windowsS.map((windowS) => {
      const decay = attempt(() => fitDecay(coda, { ...rules, method, windowS }));
      if (decay.problem) return { method, windowS, fit: decay };
      const fit = attempt(() => withQ(decay.value));
      return { method, windowS, fit, ...('flat' in decay.value && decay.value) };
    }),
  );
}
