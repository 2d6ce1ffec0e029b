import { attempt, InputError, type Outcome } from '#core/problem';
import { codaOfEnvelope } from '../coda/envelope';
import { fitCoda, USUAL_WINDOWS_S, type CodaFit } from '../coda/fit';
import { CODA_METHODS, type CodaMethod } from '../coda/models';
import { measureEnvelope, type HandEnvelope } from './hand-envelope';
import { problems } from './messages';
import type { Recording } from './sheet';

export type WindowFit = Readonly<{ method: CodaMethod; windowS: number; fit: Outcome<CodaFit> }>;

/** Each method over each usual window. One that is refused does not stop the others. */
export function fitEnvelope(envelope: HandEnvelope, recording: Recording): WindowFit[] {
  const { rows, sUs, sAmplitudeMm } = measureEnvelope(envelope, recording);
  if (envelope.originUs === null) throw new InputError(problems.needsOrigin);
  const coda = {
    ...codaOfEnvelope(rows, envelope.originUs, sUs),
    sAmplitude: sAmplitudeMm ?? undefined,
  };
  return CODA_METHODS.flatMap((method) =>
    USUAL_WINDOWS_S.map((windowS) => ({
      method,
      windowS,
      fit: attempt(() => fitCoda(coda, { method, windowS })),
    })),
  );
}
