import { z } from 'zod';
import { chunked } from '#core/lists';
import type { Outcome } from '#core/problem';
import type { Text } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import type { Pool, RunOptions } from '#jobs/pool';
import type { Campaign, Edit, Stamped } from '#store/campaign';
import type { Collection } from '#store/collection';
import { digest, isOutdated, type Inputs } from '#store/stamps';
import type { Context } from '../command';
import type { Span } from '../records/load-sensor';
import { requestStamp } from '../records/request-stamps';
import type { ResultKind } from '../result-kind';
import type { EventResults } from './event-results';
import type { StoredRecord } from './load-record';
import type { Arrivals } from './method/arrivals';
import type { Rejection } from './method/plan';
import { recordedEventsOf, type RecordedEvent } from './recorded';

export type AnyResults = EventResults<unknown, unknown>;

/** A recorded event with what a method has stored for it, if anything. */
export type Standing<Results> = RecordedEvent &
  Readonly<{ results: Results | null; isStale: boolean }>;

/** With no events named, those that are new or stale. */
export const measureInputSchema = z.object({ eventIds: z.array(z.string()).optional() });

/**
 * A method that is applied to each record of an event. Its task is sent `common` and, for each
 * record, the plan, the request and `ownOf`. It gets nothing else, and their digest is the stamp.
 */
type Method<Settings, Result, Common, Own, Noted> = Readonly<{
  collection: Collection<EventResults<Settings, Result> & Noted>;
  /** What undo calls a measurement. */
  action: Text;
  commonOf(campaign: Campaign): Common & Readonly<{ settings: Settings }>;
  spanOf(arrivals: Arrivals, settings: Settings): Span;
  ownOf(campaign: Campaign, item: StoredRecord): Own;
  run(
    pool: Pool,
    batches: (Common & { settings: Settings; items: (StoredRecord & Own)[] })[],
    options: RunOptions,
  ): Promise<Outcome<Result>[][]>;
  /** What is stored with each result, and is no part of its stamp. */
  notedOf?(campaign: Campaign): Noted;
  /** What else a measurement of these events, or of all, brings up to date. */
  alsoStore?(edit: Edit, eventIds?: readonly string[]): void;
  /** Whether it took a number from another result that has since gone stale. */
  restsOnStale?(campaign: Campaign, results: EventResults<Settings, Result>): boolean;
}>;

type Given<Own> = Readonly<{
  items: (StoredRecord & Own)[];
  rejections: Rejection[];
  inputs: Inputs;
}>;

const RECORDS_PER_BATCH = 10;

/** The one way in which such a method is given its inputs, run, stamped and found stale. */
export class Measurement<Settings, Result, Common, Own, Noted = unknown> {
  readonly stamped: Stamped<EventResults<Settings, Result> & Noted>;

  constructor(private readonly method: Method<Settings, Result, Common, Own, Noted>) {
    this.stamped = {
      collection: method.collection,
      stampNow: (campaign, { id }) => {
        const event = recordedEventsOf(campaign).find(id);
        return event ? this.givenFor(campaign, event).inputs : null;
      },
    };
  }

  standings(campaign: Campaign): Standing<EventResults<Settings, Result>>[] {
    return campaign.derived(this.findStandings);
  }

  /** With those whose event no longer has an origin or a record. */
  staleIds(campaign: Campaign): string[] {
    const stored = campaign.ids(this.method.collection);
    const current =
      stored.length > 0 ? this.standings(campaign).filter(({ isStale }) => !isStale) : [];
    const currentIds = new Set(current.map(({ id }) => id));
    return stored.filter((id) => !currentIds.has(id));
  }

  /** Measures events and stores nothing. `ownOf` stands in for the method's, to try a review. */
  async measure(
    { campaign, pool, signal, report }: Context,
    eventIds?: readonly string[],
    ownOf: (campaign: Campaign, item: StoredRecord) => Own = this.method.ownOf,
  ): Promise<(EventResults<Settings, Result> & Noted)[]> {
    const wanted = new Set(eventIds);
    const due = eventIds
      ? recordedEventsOf(campaign).events.filter(({ id }) => wanted.has(id))
      : this.standings(campaign).filter(({ results, isStale }) => !results || isStale);
    const common = this.method.commonOf(campaign);
    const noted = this.method.notedOf?.(campaign) as Noted;
    const given = due.map((event) => this.givenFor(campaign, event, ownOf));
    const batches = chunked(
      given.flatMap(({ items }) => items),
      RECORDS_PER_BATCH,
    ).map((items) => ({ ...common, items }));
    const onProgress = (fraction: number): void => report({ fraction });
    const outcomes = (await this.method.run(pool, batches, { signal, onProgress })).flat();
    let next = 0;
    return given.map(({ items, rejections, inputs }, at) => {
      const results: EventResults<Settings, Result> = {
        id: due[at].id,
        settings: common.settings,
        programVersion: PROGRAM_VERSION,
        inputs,
        records: [],
        rejections: rejections.map(({ event: _, ...rejection }) => rejection),
      };
      for (const { station, sensor, arrivals, path, isPaper } of items.map(({ plan }) => plan)) {
        const { value, problem } = outcomes[next++];
        if (problem) results.rejections.push({ station, id: sensor, problem });
        else results.records.push({ station, sensor, arrivals, path, isPaper, ...value });
      }
      return { ...results, ...noted };
    });
  }

  /** Measures and stores events, and gives their count. Results that can no longer be computed go. */
  async store(context: Context, eventIds?: readonly string[]): Promise<number> {
    const { collection, action, alsoStore } = this.method;
    const found = await this.measure(context, eventIds);
    context.campaign.change(action, (edit) => {
      const recorded = recordedEventsOf(edit.campaign);
      for (const id of eventIds ?? edit.campaign.ids(collection))
        if (!recorded.find(id)) edit.remove(collection, id);
      for (const results of found) edit.put(collection, results);
      alsoStore?.(edit, eventIds);
    });
    return found.length;
  }

  resultKind(id: string, title: Text): ResultKind {
    return {
      id,
      title,
      staleIds: (campaign) => this.staleIds(campaign),
      refresh: (context, ids) => this.store(context, ids).then(() => []),
    };
  }

  private givenFor(
    campaign: Campaign,
    event: RecordedEvent,
    ownOf = this.method.ownOf,
  ): Given<Own> {
    const { settings, stamp } = campaign.derived(this.findCommon);
    const planned = recordedEventsOf(campaign).plan(event, (arrivals) =>
      this.method.spanOf(arrivals, settings),
    );
    const items = planned.items.map((item) => ({ ...item, ...ownOf(campaign, item) }));
    const records = digest([
      // The event's id is only a label, which a rename or a merge changes.
      items.map((item) => ({
        ...item,
        plan: { ...item.plan, event: '' },
        request: requestStamp(item.request),
      })),
      planned.rejections.map(({ id, problem }) => [id, problem.code]),
    ]);
    return { items, rejections: planned.rejections, inputs: { records, settings: stamp } };
  }

  private readonly findCommon = (campaign: Campaign): { settings: Settings; stamp: string } => {
    const common = this.method.commonOf(campaign);
    return { settings: common.settings, stamp: digest(common) };
  };

  private readonly findStandings = (
    campaign: Campaign,
  ): Standing<EventResults<Settings, Result>>[] =>
    recordedEventsOf(campaign).events.map((event) => {
      const results = campaign.find(this.method.collection, event.id);
      if (!results) return { ...event, results: null, isStale: false };
      const isStale =
        event.records.some((record) => record.isStale) ||
        isOutdated(results.inputs, this.givenFor(campaign, event).inputs) ||
        !!this.method.restsOnStale?.(campaign, results);
      return { ...event, results, isStale };
    });
}
