import { groupBy } from '#core/lists';
import { InputError, type Problem } from '#core/problem';
import { decimalOf } from '../bulletin/fields';
import type { Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { readQuakeMl } from '../quakeml/read';
import { M_PER_KM, tidy } from '../quakeml/values';
import { decodeText } from '../text/decode';
import type { Source } from '../text/source';
import { child, children, words, type Element } from '../text/xml-reader';
import { element, textElement } from '../text/xml-writer';
import { byId, idOf, partOf } from './document';

/**
 * SeisComP's events are QuakeML's, but for lengths in km, a few names, and picks and origins that
 * stand beside their event. So they are put in QuakeML's shape, and read as that is.
 */
export function readSeiscompEvents(source: Source): Bulletin {
  const place = { file: source.name };
  const said: Problem[] = [];
  const content = decodeText(source, (found) => said.push(found));
  const { events, loosePicks } = nestedEvents(partOf('EventParameters', content, source.name));
  if (loosePicks > 0) said.push({ ...problems.loosePicks(loosePicks), place });
  if (events.length === 0)
    throw new InputError(
      loosePicks > 0 ? problems.loosePicks(loosePicks) : problems.noEvents,
      place,
    );
  const quakeMl = markupOf('quakeml', { eventParameters: { event: events } });
  const found = readQuakeMl({ name: source.name, bytes: Buffer.from(quakeMl) });
  const warnings = found.warnings
    .filter(({ code }) => code !== problems.depthsInKm.code)
    .map((warning) => ({ ...warning, place }));
  return { events: found.events, warnings: [...said, ...warnings] };
}

function nestedEvents(parameters: Element): { events: Element[]; loosePicks: number } {
  const [origins, picks] = [byId(parameters, 'origin'), byId(parameters, 'pick')];
  const amplitudes = groupBy(children(parameters, 'amplitude'), (one) => words(one, 'pickID'));
  const magnitudes = new Map([...origins.values()].flatMap((one) => [...byId(one, 'magnitude')]));
  const listed = children(parameters, 'event');
  // A locator's own output has origins that no event has claimed yet.
  const claims =
    listed.length > 0
      ? listed
      : [...origins.keys()].map((id) => ({ '@_publicID': id, preferredOriginID: id }));
  const used = new Set<string>();
  const events = claims.map((event): Element => {
    const originIds = [child(event, 'preferredOriginID'), ...children(event, 'originReference')];
    const own = listedIn(origins, new Set(originIds.map((id) => words(id))));
    const pickIds = new Set(
      own.flatMap((origin) => children(origin, 'arrival').map((one) => words(one, 'pickID'))),
    );
    if (pickIds.size === 0 && claims.length === 1) for (const id of picks.keys()) pickIds.add(id);
    for (const id of pickIds) used.add(id);
    const preferred = listedIn(magnitudes, new Set([words(event, 'preferredMagnitudeID')]));
    return {
      '@_publicID': idOf(event),
      preferredOriginID: idOf(own[0]),
      type: words(event, 'type'),
      origin: own.map(originOf),
      magnitude: [...preferred, ...children(own[0], 'magnitude')].map((one) => ({
        mag: child(one, 'magnitude'),
        type: words(one, 'type'),
      })),
      pick: listedIn(picks, pickIds),
      amplitude: [...pickIds]
        .flatMap((id) => amplitudes.get(id) ?? [])
        .map((one) => ({ ...fieldsOf(one), genericAmplitude: child(one, 'amplitude') })),
    };
  });
  return { events, loosePicks: [...picks.keys()].filter((id) => !used.has(id)).length };
}

function listedIn(objects: ReadonlyMap<string, Element>, ids: Set<string>): Element[] {
  return [...ids].filter((id) => objects.has(id)).map((id) => objects.get(id));
}

function originOf(origin: Element): Element {
  const { magnitude, stationMagnitude, uncertainty, ...shared } = fieldsOf(origin);
  return {
    ...shared,
    depth: inMetres(child(origin, 'depth'), ['value', 'uncertainty']),
    originUncertainty: inMetres(child(origin, 'uncertainty'), [
      'horizontalUncertainty',
      'maxHorizontalUncertainty',
    ]),
    arrival: children(origin, 'arrival').map((arrival) => ({
      pickID: words(arrival, 'pickID'),
      phase: words(arrival, 'phase'),
      timeWeight: /^(false|0)$/.test(words(arrival, 'timeUsed')) ? '0' : words(arrival, 'weight'),
    })),
  };
}

/** What is not a number stays as it is, to be named by the reader. */
function inMetres(parent: Element, names: string[]): Element {
  const metres = (written: string): string =>
    Number.isNaN(decimalOf(written)) ? written : String(tidy(decimalOf(written) * M_PER_KM));
  return Object.fromEntries(names.map((name) => [name, metres(words(parent, name))]));
}

function fieldsOf(parent: Element): Exclude<Element, string | undefined> {
  return typeof parent === 'object' ? parent : {};
}

function markupOf(name: string, content: Element): string {
  if (typeof content !== 'object') return textElement(name, content);
  const keys = Object.keys(content).filter((key) => key !== '#text');
  const attributes = keys.filter((key) => key.startsWith('@_'));
  return element(
    name,
    keys
      .filter((key) => !attributes.includes(key))
      .flatMap((key) => children(content, key).map((one) => markupOf(key, one))),
    Object.fromEntries(attributes.map((key) => [key.slice(2), words(content, key)])),
  );
}
