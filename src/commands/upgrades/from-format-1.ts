import { isDeepStrictEqual } from 'node:util';
import { events, preferredOrigins, readings } from '#campaign/collections';
import type { AnyResults } from '#campaign/event-records/measurement';
import { recordedEventsOf } from '#campaign/event-records/recorded';
import { currentModel, putReadings, readingsOf } from '#campaign/events';
import { locationFailures, type LocationFailure } from '#campaign/location/collections';
import { setupOf } from '#campaign/location/setup';
import { asMeasuredNow } from '#campaign/records/amplitude-stamps';
import { records, responses } from '#campaign/records/collections';
import { onItsRecord } from '#campaign/records/pick-clocks';
import { RecordShelf } from '#campaign/records/shelf';
import { isStale } from '#campaign/result-kind';
import type { StoredReading } from '#campaign/stored-reading';
import { attempt } from '#core/problem';
import type { Campaign, Edit, PastState, Stamped } from '#store/campaign';
import type { Named } from '#store/collection';
import { digest, type Inputs } from '#store/stamps';
import { splitResults, splitReviews, type SplitResults } from '#studies/anisotropy/collections';
import { seenStamp, splitSetupOf } from '#studies/anisotropy/results';
import { codaResults } from '#studies/coda/collections';
import { codaSettings } from '#studies/coda/results';
import { datings, envelopes, sheets, tracings } from '#studies/paper/collections';
import { Drawer } from '#studies/paper/sheets/pick-places';
import { stampedTracings } from '#studies/paper/tracings/tracing-stamps';
import { codaLaw } from '#studies/source/attenuation';
import { stampedAttenuations } from '#studies/source/attenuation-inputs';
import { attenuations, sourceResults, type StationAttenuation } from '#studies/source/collections';
import { sourceSettings } from '#studies/source/fits';
import { OlderStamps } from './format-1-stamps';
import { labelPaperResults, maskTracedRecords } from './older-paper';

type Result = { inputs?: Inputs };

/** The ids, by collection, of the records that the last step of the history brought. */
type Arrived = (collection: Named) => string[];

/**
 * Takes a campaign through its whole history, and in each state ties new picks to their media and
 * stamps afresh the results that format 1 called current. Their older stamps stay beside the new.
 */
export function fromFormat1(): (state: PastState) => void {
  const older = new OlderStamps();
  const unstamped = new Map<string, Map<string, Inputs | undefined>>();
  return ({ edit, older: changes, isPresent }) => {
    const { campaign } = edit;
    const { stamped } = campaign.schema;
    const ids = new Map<string, string[]>();
    for (const { collection } of stamped)
      if (!unstamped.has(collection.name)) unstamped.set(collection.name, new Map());
    for (const change of changes) {
      const { collection, id, body } = change;
      older.take(change);
      unstamped.get(collection)?.delete(id);
      if (body === null) continue;
      unstamped.get(collection)?.set(id, JSON.parse(body).inputs);
      if (collection === preferredOrigins.name) edit.put(preferredOrigins, JSON.parse(body));
      if (!ids.has(collection)) ids.set(collection, []);
      ids.get(collection)!.push(id);
    }
    const arrived: Arrived = ({ name }) => ids.get(name) ?? [];
    addFields(edit, arrived);
    const restamp = (kind: Stamped): void => {
      const waiting = unstamped.get(kind.collection.name)!;
      // New stamps see more, but what is current now stays so, and so does all that rests on a Q.
      const due =
        isPresent || kind === stampedAttenuations
          ? campaign.ids(kind.collection)
          : [...waiting].filter(([, inputs]) => older.holds(inputs)).map(([id]) => id);
      for (const id of stampCurrent(edit, kind, due, older)) waiting.delete(id);
    };
    restamp(stampedTracings);
    markStaleRecords(edit);
    tiePicks(edit, arrived);
    for (const kind of stamped) if (kind !== stampedTracings) restamp(kind);
  };
}

/** Gives the ids of those that it stamped. */
function stampCurrent(
  edit: Edit,
  { collection, stampNow }: Stamped,
  ids: string[],
  older: OlderStamps,
): string[] {
  const { campaign } = edit;
  const current = ids.flatMap((id) => {
    const found = campaign.get(collection, id);
    const result = older.holds(found.inputs) && asCurrent(campaign, collection, found);
    const now = result && stampNow(campaign, result);
    return now ? { ...result, inputs: { ...result.inputs, ...now } } : [];
  });
  for (const result of current) edit.put(collection, result);
  return current.map(collection.idOf);
}

/** What else format 1 asked of a current result, or what shows that one is. Null if it is not. */
function asCurrent(campaign: Campaign, collection: Named, result: Result): Result | null {
  if (collection === attenuations) return withItsWindow(campaign, result as StationAttenuation);
  if (collection === locationFailures) {
    const { code } = (result as LocationFailure).problem;
    const isMended =
      /^no-(model|stations)$/.test(code) && attempt(() => setupOf(campaign)).problem?.code !== code;
    return isMended ? null : result;
  }
  const settings = new Map<Named, () => unknown>([
    [codaResults, () => codaSettings(campaign)],
    [sourceResults, () => sourceSettings(campaign)],
    [splitResults, () => splitSetupOf(campaign).settings],
  ]).get(collection)?.();
  if (!settings) return result;
  const results = result as AnyResults & Partial<SplitResults>;
  const { records: own = [] } = recordedEventsOf(campaign).find(results.id) ?? {};
  const isCurrent =
    isDeepStrictEqual(results.settings, settings) &&
    own.every(({ id }) => `${records.name}/${id}` in results.inputs) &&
    (collection !== splitResults || results.modelId === (currentModel(campaign)?.id ?? null));
  return isCurrent ? result : null;
}

/** Format 1 did not note from which window a Q was taken: it is the one that gives it, or the longest. */
function withItsWindow(campaign: Campaign, law: StationAttenuation): StationAttenuation {
  if (law.origin !== 'coda' || law.windowS !== undefined) return law;
  const { windowsS } = codaSettings(campaign);
  const givesIt = (windowS: number): boolean =>
    digest(codaLaw(campaign, law.id, windowS, 'ab')?.q0) === digest(law.q0);
  return { ...law, windowS: windowsS.find(givesIt) ?? Math.max(...windowsS) };
}

function addFields(edit: Edit, arrived: Arrived): void {
  const { campaign } = edit;
  if (arrived(records).length > 0) maskTracedRecords(edit);
  for (const held of [codaResults, sourceResults, splitResults])
    labelPaperResults(edit, held, arrived(held));
  for (const id of arrived(envelopes)) {
    const envelope = campaign.get(envelopes, id);
    edit.put(envelopes, { ...envelope, followsEvent: Object.keys(envelope.inputs).length > 0 });
  }
  for (const id of arrived(splitReviews)) {
    const results = campaign.find(splitResults, id);
    const reviews = Object.entries(campaign.get(splitReviews, id).sensors);
    const seen = reviews.map(([sensor, review]) => [
      sensor,
      { ...review, seen: seenStamp(results, sensor) },
    ]);
    edit.put(splitReviews, { id, sensors: Object.fromEntries(seen) });
  }
}

function markStaleRecords(edit: Edit): void {
  const { campaign } = edit;
  for (const tracing of campaign.all(tracings)) {
    const record = campaign.find(records, tracing.recordId);
    if (record)
      edit.put(records, {
        ...record,
        isStale: isStale(campaign, stampedTracings, tracing) || undefined,
      });
  }
}

/** No pick moves: each is tied to where its time now falls. */
function tiePicks(edit: Edit, arrived: Arrived): void {
  const { campaign } = edit;
  const haveMediaChanged = [records, responses, sheets, datings].some(
    (one) => arrived(one).length > 0,
  );
  const onMedia = haveMediaChanged ? campaign.mentioning(readings, ['"channel":', '"sheet":']) : [];
  const eventIds = new Set([...arrived(events), ...arrived(readings), ...onMedia]);
  if (eventIds.size === 0) return;
  const [shelf, drawer] = [new RecordShelf(campaign), new Drawer(campaign)];
  const tied = ({ onRecord: _, measured: __, onSheet, ...bare }: StoredReading): StoredReading => {
    const reading = onSheet ? { ...bare, onSheet: { sheetId: onSheet.sheetId } } : bare;
    return drawer.placed(asMeasuredNow(campaign, onItsRecord(reading, shelf)));
  };
  for (const id of eventIds)
    if (campaign.has(events, id)) putReadings(edit, id, readingsOf(campaign, id).map(tied));
}
