import { InvalidArgumentError, type Command as Program } from 'commander';
import { anyNumber, numberList } from '#terminal/arguments';
import { reporting } from '#terminal/terminal';
import { crustFromFile } from './from-file';
import {
  crustSettingsSchema,
  DEFAULT_CRUST_SETTINGS,
  heldDepthsSchema,
  type CrustSettings,
  type Depths,
} from './method/model';
import { crustTable, meansTable } from './table';

type Speeds = Pick<CrustSettings, 'crustVpKmS' | 'upperVpKmS' | 'lowerVpKmS' | 'mantleVpKmS'>;

type Held = Depths & Readonly<{ station?: string }>;

type Options = Readonly<{
  vpKmS?: Speeds;
  vpVs?: number;
  frequencyHz?: number;
  freeSurface?: boolean;
  scanKm?: number[];
  holdKm?: Held[];
  leaveOut?: string[];
  skipBadRows?: boolean;
}>;

export function addMoho(program: Program): void {
  const { crustVpKmS, mantleVpKmS, frequencyHz, scanFromKm, scanToKm } = DEFAULT_CRUST_SETTINGS;
  const subcommand = program
    .command('moho')
    .description('find the Moho, the Conrad and Qs under each station, from Sp readings')
    .argument('<readings>', 'a table of Sp readings')
    .option(
      '--vp-km-s <list>',
      `Vp of crust and mantle, or of upper crust, lower crust and mantle (default: ${crustVpKmS},${mantleVpKmS})`,
      speeds,
    )
    .option('--vp-vs <ratio>', 'Vp/Vs of every layer (default: √3)', setting('vpVs'))
    .option(
      '--frequency-hz <hz>',
      `of the amplitudes (default: ${frequencyHz})`,
      setting('frequencyHz'),
    )
    .option('--free-surface', 'allow for the free surface in the amplitudes')
    .option(
      '--scan-km <from,to>',
      `depths between which the Moho is sought (default: ${scanFromKm},${scanToKm})`,
      numberList(2),
    )
    .option(
      '--hold-km <[station=]moho[,conrad]>',
      'compute Qs at these depths, at one station or at all; may be repeated',
      (written, earlier: Held[] = []) => [...earlier, heldDepths(written)],
    )
    .option(
      '--leave-out <stations>',
      'keep these stations, parted by commas, out of the means',
      (written, earlier: string[] = []) => [
        ...earlier,
        ...written.split(',').map((code) => code.trim()),
      ],
    )
    .option('--skip-bad-rows', 'warn of a table row that cannot be read, and go on');
  reporting<Options, [string]>(subcommand, {}, async (terminal, options, file) => {
    const { stations, means, leftOut, warnings } = await terminal.run(crustFromFile, {
      file: terminal.file(file),
      choices: { skipBadRows: options.skipBadRows },
      leaveOut: options.leaveOut,
      held: options.holdKm,
      settings: {
        ...options.vpKmS,
        vpVs: options.vpVs,
        frequencyHz: options.frequencyHz,
        hasFreeSurface: options.freeSurface,
        scanFromKm: options.scanKm?.[0],
        scanToKm: options.scanKm?.[1],
      },
    });
    terminal.warn(warnings);
    const ofMeans =
      stations.length > 1 ? [{ title: 'Mean over stations', ...meansTable(means) }] : [];
    return { json: { stations, means, leftOut }, tables: () => [crustTable(stations), ...ofMeans] };
  });
}

function heldDepths(written: string): Held {
  const at = written.lastIndexOf('=');
  const [mohoKm, conradKm, ...more] = written
    .slice(at + 1)
    .split(',')
    .map(anyNumber);
  const { data } = heldDepthsSchema.safeParse({ mohoKm, conradKm });
  if (!data || more.length > 0 || (data.conradKm ?? 0) >= data.mohoKm) {
    throw new InvalidArgumentError(
      'Give the Moho, from 1 to 150 km, and at will a shallower Conrad: 35, or 35,18, or CUA=35,18.',
    );
  }
  return at > 0 ? { ...data, station: written.slice(0, at).trim() } : data;
}

function setting(name: 'vpVs' | 'frequencyHz' | 'crustVpKmS'): (written: string) => number {
  return (written) => {
    const { data, error } = crustSettingsSchema.shape[name].safeParse(anyNumber(written));
    if (error) throw new InvalidArgumentError(`${error.issues[0].message}.`);
    return data;
  };
}

/** One crustal Vp is split as the customary 6.5 is, into 6.0 and 7.0; two are averaged into one. */
function speeds(written: string): Speeds {
  const values = written.split(',').map(setting('crustVpKmS'));
  const isRising = values.every((value, index) => index === 0 || value > values[index - 1]);
  if (![2, 3].includes(values.length) || !isRising) {
    throw new InvalidArgumentError(
      'Give two or three velocities in km/s, rising from the top down.',
    );
  }
  const mantleVpKmS = values[values.length - 1];
  if (values.length === 3) {
    const [upperVpKmS, lowerVpKmS] = values;
    return { crustVpKmS: (upperVpKmS + lowerVpKmS) / 2, upperVpKmS, lowerVpKmS, mantleVpKmS };
  }
  const [crustVpKmS] = values;
  const { lowerVpKmS: usualLower, crustVpKmS: usualCrust } = DEFAULT_CRUST_SETTINGS;
  const stepKmS = Math.min(usualLower - usualCrust, (mantleVpKmS - crustVpKmS) / 2, crustVpKmS / 2);
  return {
    crustVpKmS,
    upperVpKmS: crustVpKmS - stepKmS,
    lowerVpKmS: crustVpKmS + stepKmS,
    mantleVpKmS,
  };
}
