import type { Magnitudes, SeismicEvent } from '#core/event';
import { bareOrigin, type Origin } from '#core/origin';
import { attempt, InputError, type Problem } from '#core/problem';
import { LIMITS, signedLongitude } from '../bulletin/fields';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { addMagnitude } from '../bulletin/readings';
import { problems as cardProblems } from '../hypo71/messages';
import { decodeText } from '../text/decode';
import type { Source } from '../text/source';
import { child, children, parseXml, words, type Element } from '../text/xml-reader';
import { detailsOf, eventDetailsSchema, originDetailsSchema } from './details';
import { eventTexts } from './event-texts';
import { readPicks, type Salvage } from './picks';
import { FALSE_EVENT_TYPE, statusIn } from './status';
import { KM_PER_DEG, M_PER_KM, optionalNumber, requiredNumber, tidy, timeOf } from './values';

const MAX_WARNINGS = 200;
const DEPTH_LIMITS_M = [LIMITS.depth[0] * M_PER_KM, LIMITS.depth[1] * M_PER_KM] as const;
/** These say nothing that sets an event apart. */
const PLAIN_TYPES = ['', 'earthquake', 'null', 'not reported', FALSE_EVENT_TYPE];

/** QuakeML 1.0 to 1.2. Each event is parsed alone, so a fault in one spoils no other. */
export function readQuakeMl(source: Source): Bulletin {
  const warnings: Problem[] = [];
  const content = decodeText(source, (found) => warnings.push(found));
  if (/<!DOCTYPE/i.test(content))
    throw new InputError(problems.badXml('DOCTYPE'), { file: source.name });
  const events: SeismicEvent[] = [];
  const remarks = new Set<Problem>();
  let [otherOrigins, lostAmplitudes] = [0, 0];
  for (const { text, line } of eventTexts(content)) {
    const warn = (found: Problem, at = line): void => {
      const said = warnings.length < MAX_WARNINGS ? found : cardProblems.more;
      if (warnings.length <= MAX_WARNINGS)
        warnings.push({ ...said, place: { file: source.name, line: at } });
    };
    const salvage: Salvage = (read) => {
      const { value, problem } = attempt(read);
      if (problem) warn(cardProblems.cardSkipped(problem));
      return value;
    };
    const parsed = parseXml(text);
    if (parsed.fault) {
      warn(
        cardProblems.cardSkipped(problems.badXml(parsed.fault.cause)),
        line + (parsed.fault.line ?? 1) - 1,
      );
      continue;
    }
    const element = child(parsed.root, 'event');
    const [origin, ...others] = preferredFirst(element, 'origin', 'preferredOriginID');
    const picks = readPicks(element, origin, salvage);
    if (picks.remark && !remarks.has(picks.remark)) {
      remarks.add(picks.remark);
      warn(picks.remark);
    }
    otherOrigins += others.length;
    lostAmplitudes += picks.lostAmplitudes;
    const described = describe(element, events.length + 1);
    events.push({
      ...described,
      status: statusIn(element, origin) ?? described.status,
      readings: picks.readings,
      origin: origin === undefined ? undefined : salvage(() => readOrigin(origin, warn)),
      magnitudes: magnitudesOf(element, salvage),
    });
  }
  if (!/<\/(\w+:)?(quakeml|eventParameters)\s*>/.test(content.slice(-2000)))
    warnings.push(problems.cut);
  const depthsKm = events.flatMap(({ origin }) => origin?.depthKm ?? []);
  if (depthsKm.some((km) => km > 0) && depthsKm.every((km) => km >= 0 && km < 0.8))
    warnings.push(problems.depthsInKm);
  if (otherOrigins > 0) warnings.push(problems.otherOrigins(otherOrigins));
  if (lostAmplitudes > 0) warnings.push(problems.otherAmplitudes(lostAmplitudes));
  return finishBulletin(source.name, events, warnings);
}

function preferredFirst(event: Element, name: string, pointer: string): Element[] {
  const isPreferred = (one: Element): number =>
    Number(words(one, '@_publicID') === words(event, pointer));
  return children(event, name).sort((one, other) => isPreferred(other) - isPreferred(one));
}

/** The id is the telling end of the public one: an `eventid` parameter, or the last of its path. */
function describe(
  event: Element,
  number: number,
): Pick<SeismicEvent, 'id' | 'holds' | 'extra' | 'status'> {
  const publicId = words(event, '@_publicID');
  const [, id = String(number)] =
    /eventid=([^&]+)/i.exec(publicId) ?? /([^/:=#]{1,200})[/]?$/.exec(publicId.slice(-400)) ?? [];
  const type = words(event, 'type');
  const own = detailsOf(event, eventDetailsSchema);
  return own ? { id, ...own } : { id, extra: PLAIN_TYPES.includes(type) ? undefined : { type } };
}

function magnitudesOf(event: Element, salvage: Salvage): Magnitudes {
  const magnitudes: Magnitudes = {};
  for (const one of preferredFirst(event, 'magnitude', 'preferredMagnitudeID')) {
    const value = salvage(() => requiredNumber(one, LIMITS.magnitude, 'mag', 'value')) ?? null;
    const isLocators = detailsOf(one, originDetailsSchema)?.durationMagnitude === value;
    if (value !== null && !isLocators) addMagnitude(magnitudes, words(one, 'type'), value);
  }
  return magnitudes;
}

function readOrigin(element: Element, warn: (found: Problem) => void): Origin | undefined {
  const timeUs = timeOf(element, 'time', 'value');
  const latitude = requiredNumber(element, LIMITS.latitude, 'latitude', 'value');
  const longitude = requiredNumber(element, LIMITS.longitude, 'longitude', 'value');
  const depthM = requiredNumber(element, DEPTH_LIMITS_M, 'depth', 'value');
  if (timeUs === null || latitude === null || longitude === null || depthM === null) {
    warn(problems.partialOrigin);
    return undefined;
  }
  const known = (...path: string[]): number | null =>
    optionalNumber(element, LIMITS.error, ...path);
  // An uncertainty of zero is how many agencies say that they have none.
  const kmOf = (...path: string[]): number | null => tidy((known(...path) ?? 0) / M_PER_KM) || null;
  const nearestDeg = known('quality', 'minimumDistance');
  return {
    ...bareOrigin({
      timeUs,
      latitude,
      longitude: signedLongitude(longitude),
      depthKm: tidy(depthM / M_PER_KM),
    }),
    rmsS: known('quality', 'standardError'),
    erhKm:
      kmOf('originUncertainty', 'horizontalUncertainty') ??
      kmOf('originUncertainty', 'maxHorizontalUncertainty'),
    erzKm: kmOf('depth', 'uncertainty'),
    timeErrorS: known('time', 'uncertainty') || null,
    gapDeg: optionalNumber(element, LIMITS.gap, 'quality', 'azimuthalGap'),
    nearestKm: nearestDeg === null ? null : tidy(nearestDeg * KM_PER_DEG),
    phases: known('quality', 'usedPhaseCount'),
    caveats: words(element, 'depthType') === 'operator assigned' ? ['depth-held'] : [],
    ...detailsOf(element, originDetailsSchema),
  };
}
