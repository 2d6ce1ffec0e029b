import type { Holds, Origin } from './origin';
import type { Reading } from './reading';

/** Duration, local and moment magnitudes, and one that a file gave without naming its scale. */
export type Magnitudes = Partial<Record<'Mc' | 'ML' | 'Mw' | 'M', number>>;

/** An event as files hold it: what every reader of catalogues gives and every writer takes. */
export type SeismicEvent = {
  id: string;
  readings: Reading[];
  origin?: Origin;
  holds?: Holds;
  magnitudes?: Magnitudes;
  extra?: Record<string, string>;
};

/** The one magnitude to list: the most physical that is known. */
export function bestMagnitude(magnitudes: Magnitudes = {}, origin?: Origin): number | null {
  const { Mw, ML, M, Mc } = magnitudes;
  return Mw ?? ML ?? M ?? origin?.durationMagnitude ?? Mc ?? null;
}
