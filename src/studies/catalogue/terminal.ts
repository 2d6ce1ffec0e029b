import { basename } from 'node:path';
import { InvalidArgumentError, type Command as Program } from 'commander';
import { wrapLongitude } from '#core/geodesy';
import { LAST_OF_DAY_US, parseIso, type TimeUs } from '#core/time';
import type { ReadChoices } from '#formats/text/options';
import { anyNumber, numberList, utcTime } from '#terminal/arguments';
import { addReadOptions } from '#terminal/read-options';
import { extensionOf, fixed, type Report, type Table } from '#terminal/report';
import { reporting, type Terminal } from '#terminal/terminal';
import { CATALOGUE_EXPORTS } from './formats/index';
import { catalogueFromFile } from './from-file';
import { columnsOf } from './method/columns';
import type { Filter } from './method/filter';
import { MAX_SECTION_KM, swathSchema, type Swath } from './method/section';
import { remarksOn, type SectionSummary, type Summary } from './method/summary';

type Options = ReadChoices &
  Filter &
  Readonly<{ section?: Swath; completeness?: number; from?: number; to?: number; out?: string }>;

const EVENT_FORMATS = ['xlsx', 'geojson', 'kml'] as const;

export function addCatalogue(program: Program): void {
  const subcommand = program
    .command('catalogue')
    .description('count events, and find their b-value and the dip along a section')
    .argument('<events>', "a table of events, or another program's catalogue")
    .option(
      '--section <lat,lon,azimuth,length_km,width_km>',
      'from that point; its whole width',
      swath,
    )
    .option('--completeness <magnitude>', 'take this as Mc instead of estimating it', anyNumber)
    .option('--from <time>', 'leave out earlier events; a time or a day', timeOrDay(0))
    .option('--to <time>', 'leave out later events; a day counts whole', timeOrDay(LAST_OF_DAY_US))
    .option('--min-depth-km <km>', 'leave out shallower events', anyNumber)
    .option('--max-depth-km <km>', 'leave out deeper events', anyNumber)
    .option('--min-magnitude <magnitude>', 'leave out smaller events', anyNumber)
    .option('--max-magnitude <magnitude>', 'leave out larger events', anyNumber);
  addReadOptions(subcommand);
  reporting<Options, [string]>(subcommand, { extensions: EVENT_FORMATS }, analyse);
}

async function analyse(terminal: Terminal, options: Options, path: string): Promise<Report> {
  const { events, summary, section, warnings } = await terminal.run(catalogueFromFile, {
    file: terminal.file(path),
    choices: options,
    filter: { ...options, fromUs: options.from, toUs: options.to },
    section: options.section,
    completeness: options.completeness,
  });
  const reasons = [summary.bValue, ...(section ? [section.fit] : [])].flatMap(remarksOn);
  terminal.warn([...reasons, ...warnings]);
  const json = {
    ...summaryJson(summary),
    section: section ? sectionJson(section) : null,
    reasons: reasons.map(({ text }) => text.en),
  };
  const format = EVENT_FORMATS.find((one) => one === extensionOf(options.out ?? ''));
  const report = { json, tables: () => [tableOf(json)] };
  if (!format) return report;
  const content = await CATALOGUE_EXPORTS[format].write({
    title: basename(path),
    events,
    columns: columnsOf(events),
    zones: [],
    sections: options.section ? [{ ...options.section, id: '1', name: 'A' }] : [],
  });
  return { ...report, files: { [format]: () => content } };
}

function summaryJson({ count, depthKm, bins, bValue: { value } }: Summary) {
  return {
    count,
    meanDepthKm: depthKm?.mean ?? null,
    completeness: value?.completeness ?? null,
    b: value?.b ?? null,
    bError: value?.bError ?? null,
    a: value?.a ?? null,
    completeCount: value?.count ?? null,
    magnitudeStep: value ? bins.step : null,
  };
}

function sectionJson({ count, fit: { value } }: SectionSummary) {
  return {
    count,
    dipDeg: value?.dipDeg ?? null,
    thicknessKm: value?.thicknessKm ?? null,
    dipRangeDeg: value?.dipRangeDeg ?? null,
    thicknessRangeKm: value?.thicknessRangeKm ?? null,
    strayCount: value?.strayCount ?? null,
  };
}

type Figures = ReturnType<typeof summaryJson> & { section: ReturnType<typeof sectionJson> | null };

function tableOf({ count, meanDepthKm, completeness, b, bError, section }: Figures): Table {
  const cells = {
    count,
    mean_depth_km: fixed(meanDepthKm, 2),
    completeness,
    b: fixed(b, 3),
    b_error: fixed(bError, 3),
    ...(section && {
      section_count: section.count,
      dip_deg: fixed(section.dipDeg, 1),
      dip_low_deg: fixed(section.dipRangeDeg?.[0], 1),
      dip_high_deg: fixed(section.dipRangeDeg?.[1], 1),
      thickness_km: fixed(section.thicknessKm, 1),
    }),
  };
  return { columns: Object.keys(cells), rows: [Object.values(cells)] };
}

function timeOrDay(intoDayUs: number): (written: string) => TimeUs {
  return (written) => {
    const dayUs = parseIso(`${written.trim()} 00:00`);
    return dayUs === null ? utcTime(written) : dayUs + intoDayUs;
  };
}

function swath(written: string): Swath {
  const [latitude, given, azimuthDeg, lengthKm, widthKm] = numberList(5)(written);
  const start = { latitude, longitude: given > 180 && given <= 360 ? wrapLongitude(given) : given };
  const { data } = swathSchema.safeParse({ start, azimuthDeg, lengthKm, widthKm });
  if (data) return data;
  throw new InvalidArgumentError(
    `Give a latitude, a longitude and an azimuth in degrees, then a length and a width above 0 and up to ${MAX_SECTION_KM} km.`,
  );
}
