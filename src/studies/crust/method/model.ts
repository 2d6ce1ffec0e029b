import { z } from 'zod';
import { InputError } from '#core/problem';
import { problems } from './messages';

const speed = z.number().positive().max(15);
const density = z.number().min(1000).max(6000);

export const crustSettingsSchema = z.object({
  /** For a station with no Conrad. */
  crustVpKmS: speed.default(6.5),
  upperVpKmS: speed.default(6),
  lowerVpKmS: speed.default(7),
  mantleVpKmS: speed.default(8.2),
  vpVs: z.number().min(1.2).max(3).default(Math.sqrt(3)),
  crustDensityKgM3: density.default(2800),
  mantleDensityKgM3: density.default(3300),
  frequencyHz: z.number().positive().max(100).default(6),
  hasFreeSurface: z.boolean().default(false),
  /** The depths between which the Moho is sought. */
  scanFromKm: z.number().min(1).max(150).default(5),
  scanToKm: z.number().min(1).max(150).default(90),
});
export type CrustSettings = z.infer<typeof crustSettingsSchema>;

export const DEFAULT_CRUST_SETTINGS: CrustSettings = crustSettingsSchema.parse({});

const LEAST_SCAN_KM = 5;

export function checkCrustSettings(settings: CrustSettings): void {
  const { crustVpKmS, upperVpKmS, lowerVpKmS, mantleVpKmS, scanFromKm, scanToKm } = settings;
  if (Math.max(crustVpKmS, lowerVpKmS) >= mantleVpKmS || upperVpKmS >= lowerVpKmS) {
    throw new InputError(problems.speedOrder);
  }
  if (scanToKm - scanFromKm < LEAST_SCAN_KM)
    throw new InputError(problems.shortScan(LEAST_SCAN_KM));
}

/** Below sea level. With no Conrad the crust is one layer. */
export type Depths = Readonly<{ mohoKm: number; conradKm: number | null }>;

/** The depths at which Qs is computed, in place of those that the times give. */
export const heldDepthsSchema = z.object({
  mohoKm: z.number().min(1).max(150),
  conradKm: z.number().min(1).max(150).nullable().default(null),
});

export function checkHeldDepths({ mohoKm, conradKm }: Depths): void {
  if (conradKm !== null && conradKm >= mohoKm) throw new InputError(problems.conradBelowMoho);
}

export type Medium = Readonly<{ vpKmS: number; vsKmS: number; densityKgM3: number }>;
export type CrustLayer = Medium & Readonly<{ topKm: number }>;

/** From the top down; the last is the mantle. The first reaches up to any station. */
export function crustLayers(settings: CrustSettings, { mohoKm, conradKm }: Depths): CrustLayer[] {
  const layer = (topKm: number, vpKmS: number, densityKgM3: number): CrustLayer => ({
    topKm,
    vpKmS,
    vsKmS: vpKmS / settings.vpVs,
    densityKgM3,
  });
  const mantle = layer(mohoKm, settings.mantleVpKmS, settings.mantleDensityKgM3);
  const { crustDensityKgM3 } = settings;
  if (conradKm === null) return [layer(-Infinity, settings.crustVpKmS, crustDensityKgM3), mantle];
  return [
    layer(-Infinity, settings.upperVpKmS, crustDensityKgM3),
    layer(conradKm, settings.lowerVpKmS, crustDensityKgM3),
    mantle,
  ];
}
