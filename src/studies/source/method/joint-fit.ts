import { groupBy } from '#core/lists';
import type { Observed } from './brune-fit';
import { fitBrune, type BruneErrors, type Expected } from './corner-search';
import { correctedSpectrum, sourceOf, type SourceEstimate, type SourceFit } from './measure';
import { fittingOf, tStarLimits, type OwnWindow, type SourceSettings } from './settings';
import { EventCorner } from './shared-corner';
import { siteExpectations } from './site-terms';

/** A spectrum with the fit that it gave alone. */
export type LoneFit = SourceFit & Readonly<{ station: string; ownWindow?: OwnWindow | null }>;

export type JointFit = Readonly<{
  /** One standard error of log10 of the event's corner; null for a lone spectrum. */
  logCornerError: number | null;
  /** By id. A spectrum that no other record bears on is absent. */
  spectra: Record<
    string,
    { cornerHz: number; tStarS: number; errors: BruneErrors; hasSiteTerm: boolean }
  >;
}>;

/** A spectrum's final estimate. If other records bore on it, `alone` is what it gave by itself. */
export type Settled = Readonly<{
  estimate: SourceEstimate;
  alone: Pick<SourceEstimate, 'cornerHz' | 'tStarS' | 'cornerErrorHz'> | null;
  hasSiteTerm: boolean;
}>;

/**
 * A rough spectrum over hard rock shows a t* below zero half of the time. Cutting those off would
 * raise the corner, so the search lets t* go this far under, unless a least t* is set.
 */
const LEAST_SEARCHED_S = -0.02;
/**
 * Smoothing averages few terms at low frequencies, which so stay the roughest. Our own choice, from
 * made-up spectra: a frequency with this many cycles in the window has half its weight.
 */
const HALF_WEIGHT_CYCLES = 60;
/**
 * Only events whose corner is bound lend their t* to a site. Those that bind it by themselves lean
 * to low corners and low t*, so a second round adds those that the first round's terms have bound.
 */
const SITE_ROUNDS = 2;

/**
 * Fits each event's spectra together. Then, where sites have terms, it fits them again with the t*
 * that the other events gave at each site.
 */
export function fitJointly(
  events: readonly (readonly LoneFit[])[],
  settings: SourceSettings,
): JointFit[] {
  const fitting = fittingOf(settings);
  const [leastS, mostS] = tStarLimits(settings);
  const isFree = settings.fixedTStarS === null && settings.minTStarS === undefined;
  const limits = [isFree ? LEAST_SEARCHED_S : leastS, mostS] as const;
  const solved = events.map((fits) => {
    if (fitting === 'alone' || fits.length === 0) return null;
    const members = fits.map((fit) => ({ station: fit.station, observed: weighed(fit, settings) }));
    const corner = new EventCorner(members, limits);
    return { members, corner, first: corner.solve() };
  });
  const firsts = solved.map((one) => one?.first);
  let latest = firsts;
  const rounds = fitting === 'sites' && leastS < mostS ? SITE_ROUNDS : 0;
  for (let round = 0; round < rounds; round++) {
    const tStarsS = firsts.map((first, at) =>
      first?.isBoundAbove || latest[at]?.isBoundAbove ? first!.tStarsS : [],
    );
    latest = siteTerms(events, tStarsS, settings).map((sites, at) =>
      sites.some(Boolean) ? solved[at]!.corner.solve(sites) : firsts[at],
    );
  }

  return solved.map((one, event) => {
    if (!one) return { logCornerError: null, spectra: {} };
    const { logError, guidance } = latest[event]!;
    const spectra = guidance.flatMap((own, at) => {
      if (!own.logCorner && !own.tStarS) return [];
      const { model, errors } = fitBrune(one.members[at].observed, limits, own);
      const { cornerHz, tStarS } = model;
      const shared = { cornerHz, tStarS, errors, hasSiteTerm: !!own.tStarS };
      return [[events[event][at].spectrum.id, shared] as const];
    });
    return { logCornerError: logError, spectra: Object.fromEntries(spectra) };
  });
}

/** The plateau stays the record's own, so that no Mw depends on another record. */
export function settled(
  fit: SourceFit,
  joint: JointFit | null | undefined,
  settings: SourceSettings,
): Settled {
  const shared = joint?.spectra[fit.spectrum.id];
  if (!shared || fit.estimate.isByHand)
    return { estimate: fit.estimate, alone: null, hasSiteTerm: false };
  const { plateauMS, mwError, cornerHz, tStarS, cornerErrorHz } = fit.estimate;
  const model = { plateauMS, cornerHz: shared.cornerHz, tStarS: shared.tStarS };
  return {
    estimate: { ...sourceOf(fit, { model, errors: shared.errors }, settings), mwError },
    alone: { cornerHz, tStarS, cornerErrorHz },
    hasSiteTerm: shared.hasSiteTerm,
  };
}

/** Within the band of the fit alone, a frequency counts for how little it scatters. */
function weighed({ spectrum, correction, ownWindow }: LoneFit, settings: SourceSettings): Observed {
  const observed = correctedSpectrum(spectrum, correction, { ...settings, ...ownWindow });
  const { frequenciesHz, signalMS, noiseMS } = spectrum;
  const weights = observed.weights.map((weight, at) => {
    if (weight === 0) return 0;
    const cycles = frequenciesHz[at] * observed.windowS;
    const signalShare = 1 - ((noiseMS?.[at] ?? 0) / signalMS[at]) ** 2;
    return (signalShare ** 2 * cycles) / (cycles + HALF_WEIGHT_CYCLES);
  });
  return { ...observed, weights };
}

/** For each spectrum, the t* that its site leads one to expect, if it has a term. */
function siteTerms(
  events: readonly (readonly LoneFit[])[],
  tStarsS: readonly (readonly Expected[])[],
  { vsKmS }: SourceSettings,
): (Expected | undefined)[][] {
  const readings = events.flatMap((fits, event) =>
    fits.map(({ spectrum, correction }, at) => ({
      event,
      at,
      site: `${spectrum.id} ${correction.attenuation !== null}`,
      travelS: correction.distanceKm / vsKmS,
      tStarS: tStarsS[event][at] ?? null,
    })),
  );
  const found = events.map((fits): (Expected | undefined)[] => fits.map(() => undefined));
  for (const own of groupBy(readings, ({ site }) => site).values())
    for (const [index, expected] of (siteExpectations(own) ?? []).entries())
      found[own[index].event][own[index].at] = expected;
  return found;
}
