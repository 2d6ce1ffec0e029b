import {
  inversionSettingsSchema,
  MAX_ITERATIONS,
  type InversionSettings,
} from '#core/inversion-settings';
import { InputError, type Problem } from '#core/problem';
import { decodeText, splitLines } from '../text/decode';
import type { Source } from '../text/source';
import { problems } from './messages';

/** The names on lines 2 to 11, in VELEST 3.1. */
export const PARAMETER_LINES = [
  ['olat', 'olon', 'icoordsystem', 'zshift', 'itrial', 'ztrial', 'ised'],
  ['neqs', 'nshot', 'rotate'],
  ['isingle', 'iresolcalc'],
  ['dmax', 'itopo', 'zmin', 'veladj', 'zadj', 'lowveloclay'],
  ['nsp', 'swtfac', 'vpvs', 'nmod'],
  ['othet', 'xythet', 'zthet', 'vthet', 'stathet'],
  ['nsinv', 'nshcor', 'nshfix', 'iuseelev', 'iusestacorr'],
  ['iturbo', 'icnvout', 'istaout', 'ismpout'],
  ['irayout', 'idrvout', 'ialeout', 'idspout', 'irflout', 'irfrout', 'iresout'],
  ['delmin', 'ittmax', 'invertratio'],
] as const;
export type Parameters = Record<(typeof PARAMETER_LINES)[number][number], number>;

const FILE_LINES = { model: 12, stations: 13, events: 19 };

export type Control = Readonly<{
  parameters: Parameters;
  files: Record<keyof typeof FILE_LINES, string>;
  /** As near as Sootline's come. VELEST has no quality gate. */
  settings: InversionSettings;
  warnings: Problem[];
}>;

/** `velest.cmn`. */
export function readControl(source: Source): Control {
  const all = splitLines(decodeText(source));
  const lines = all
    .map((content, at) => ({ content: content.trim(), line: at + 1 }))
    .filter((_, at) => !/^(\*|```)/.test(all[at]));
  const placeOf = (number: number) => ({
    file: source.name,
    line: lines[number - 1]?.line ?? all.length,
  });
  const entries = PARAMETER_LINES.flatMap((names, at) => {
    const values = (lines[at + 1]?.content ?? '')
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(Number);
    if (values.length !== names.length || !values.every(Number.isFinite))
      throw new InputError(problems.badControl(names.join(', ')), placeOf(at + 2));
    return names.map((name, column) => [name, values[column]]);
  });
  const parameters: Parameters = Object.fromEntries(entries);
  if (parameters.ised || parameters.isingle)
    throw new InputError(problems.notJoint, placeOf(parameters.ised ? 2 : 4));
  const [model, stations, events] = Object.entries(FILE_LINES).map(([kind, number]) => {
    if (lines[number - 1]?.content) return lines[number - 1].content;
    throw new InputError(problems.noFileName(kind), placeOf(number));
  });
  const { data: settings } = inversionSettingsSchema.safeParse({
    iterations: parameters.invertratio === 0 ? 0 : Math.min(parameters.ittmax, MAX_ITERATIONS),
    damping: parameters.vthet,
    sWeight: parameters.nsp === 1 ? 0 : parameters.swtfac,
    solveCorrections: parameters.nsinv !== 0,
    useElevation: parameters.iuseelev !== 0,
    allowSlowLayers: parameters.lowveloclay !== 0,
    shallowestKm: parameters.zmin,
    qualityGate: null,
  });
  if (!settings) throw new InputError(problems.negativeControl, { file: source.name });
  const unfollowed = [
    ...(['zshift', 'nshot', 'itopo'] as const).filter((name) => parameters[name] !== 0),
    ...(parameters.nsp === 3 ? (['nsp'] as const) : []),
  ];
  const warnings = unfollowed.map((name) => ({
    ...problems.notFollowed(`${name} = ${parameters[name]}`),
    place: { file: source.name },
  }));
  return { parameters, files: { model, stations, events }, settings, warnings };
}
