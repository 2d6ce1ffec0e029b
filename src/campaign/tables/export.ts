import { z } from 'zod';
import { InputError, type Problem } from '#core/problem';
import type { Standing, Standings } from '#core/standing';
import type { ExportFormat, ExportNeed } from '#formats/export-format';
import { EXPORT_FORMATS, type ExportFormatId } from '#formats/export-formats';
import type { Written } from '#formats/text/source';
import type { Campaign } from '#store/campaign';
import {
  events,
  models,
  originSets,
  preferredOrigins,
  stations,
  type EventRecord,
} from '../collections';
import { defineCommand, FileResult, type Context } from '../command';
import { currentModel, currentSetup, everyPeriod, wholeEvent } from '../events';
import { problems as periodProblems } from '../network/method/messages';
import { bulletinStandings, eventStandings } from '../standings';
import { isKept, statusOf } from '../status';
import { studiesOf } from '../study';
import { aboutOf } from '../summary';
import { fileTasks } from '../task-areas';
import { doubts, flatEarth, meanOfBlocks, problems, rejectedLeftOut } from './messages';

export const EXPORT_IDS = Object.keys(EXPORT_FORMATS) as ExportFormatId[];

const input = z.object({ format: z.enum(EXPORT_IDS) });

function holdings(campaign: Campaign): Record<ExportNeed, boolean> {
  return {
    stations: campaign.count(stations) > 0,
    layers: campaign.count(models) > 0,
    events: campaign.count(events) > 0,
    readings: campaign.all(events).some(({ readingCount }) => readingCount > 0),
    origins: campaign.count(preferredOrigins) > 0,
  };
}

/** Files hold an event's type as one more column. */
function withTypeColumn(event: EventRecord): EventRecord {
  return event.type ? { ...event, extra: { ...event.extra, type: event.type } } : event;
}

/** An origin that was computed here is automatic until someone says otherwise. Of a file's, nothing is known. */
function withOwnStatus(campaign: Campaign, event: EventRecord): EventRecord {
  const setId = campaign.find(preferredOrigins, event.id)?.setId;
  const isComputed = setId !== undefined && campaign.shared(originSets, setId)?.method;
  return isComputed ? { ...event, status: statusOf(event) } : event;
}

async function write(
  format: ExportFormatId,
  { campaign, pool, signal }: Context,
): Promise<Written> {
  const { needs, takesReadings, holdsStatus, holdsMechanisms }: ExportFormat =
    EXPORT_FORMATS[format];
  const held = holdings(campaign);
  const lacking = needs.find((need) => !held[need]);
  if (lacking) throw new InputError(problems.nothingToExport(lacking));
  const model = currentModel(campaign);
  const hasOrigins = needs.includes('events') || needs.includes('origins');
  const all = campaign.all(events);
  const leftOutIds = holdsStatus ? [] : all.filter((one) => !isKept(one)).map(({ id }) => id);
  const standings = hasOrigins ? bulletinStandings(eventStandings(campaign)) : new Map();
  const solved = holdsMechanisms
    ? studiesOf(campaign)
        .find((one) => one.mechanismsOf)
        ?.mechanismsOf?.(campaign)
    : undefined;
  const content = {
    standings,
    title: aboutOf(campaign).name,
    stations: campaign.all(stations),
    layers: model?.layers ?? [],
    corrections: model?.corrections,
    settings: currentSetup(campaign).settings,
    events: all
      .filter((event) => holdsStatus || isKept(event))
      .map((event) => (holdsStatus ? withOwnStatus(campaign, event) : event))
      .map(withTypeColumn)
      .map((event) =>
        takesReadings || needs.includes('readings')
          ? wholeEvent(campaign, event)
          : { ...event, readings: [], origin: campaign.find(preferredOrigins, event.id) },
      )
      .map((event) => (solved ? { ...event, mechanism: solved.byEvent.get(event.id) } : event)),
  };
  const written = await pool.run(fileTasks, 'writeExport', { format, content }, { signal });
  const ofModel = needs.includes('layers')
    ? [model?.blocks && meanOfBlocks, model?.isSpherical && flatEarth].flatMap((one) => one || [])
    : [];
  const hasEvents = hasOrigins || needs.includes('readings');
  const ofEvents = hasEvents && leftOutIds.length > 0 ? [rejectedLeftOut(leftOutIds)] : [];
  const hasReadings = content.events.some(({ readings }) => readings.length > 0);
  const corrected = [...new Set(everyPeriod(campaign).map(({ station }) => station))];
  if (hasReadings && corrected.length > 0) ofEvents.push(periodProblems.exported(corrected));
  ofEvents.push(...(solved?.warnings ?? []));
  const warnings = [...doubtsOf(standings), ...ofEvents, ...written.warnings, ...ofModel];
  return { ...written, warnings };
}

function doubtsOf(standings: Standings): Problem[] {
  const tests = {
    staleOrigins: ({ stale }) => stale.includes('origin'),
    failedOrigins: ({ failure }) => failure !== undefined,
    staleMagnitudes: ({ stale }) => stale.some((id) => id !== 'origin'),
  } satisfies Record<keyof typeof doubts, (standing: Standing) => boolean>;
  return (Object.keys(tests) as (keyof typeof tests)[]).flatMap((kind) => {
    const ids = [...standings].flatMap(([id, standing]) => (tests[kind](standing) ? id : []));
    return ids.length > 0 ? doubts[kind](ids) : [];
  });
}

export const exportCommands = {
  'export.formats': defineCommand({
    summary: 'List the formats of export, and whether the campaign has what each needs',
    input: z.object({}),
    run(_, { campaign }) {
      const held = holdings(campaign);
      return EXPORT_IDS.map((id) => {
        const { title, fileName, mediaType, needs }: ExportFormat = EXPORT_FORMATS[id];
        return { id, title, fileName, mediaType, isPossible: needs.every((need) => held[need]) };
      });
    },
  }),

  /** The text of the file, with what its format could not hold. */
  'export.text': defineCommand({
    summary: 'Give stations, events, picks or the model as text, with what the format loses',
    input,
    run: ({ format }, context) => write(format, context),
  }),

  'export.file': defineCommand({
    summary: 'Give stations, events, picks or the model as a file',
    input,
    async run({ format }, context) {
      const { mediaType, fileName } = EXPORT_FORMATS[format];
      const { content, warnings } = await write(format, context);
      return new FileResult(content, mediaType, fileName, warnings);
    },
  }),
};
