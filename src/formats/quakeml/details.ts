import { z } from 'zod';
import { EVENT_STATUSES } from '#core/event';
import { holdsSchema } from '#core/origin';
import { readingSchema } from '#core/reading';
import { words, type Element } from '../text/xml-reader';

// What QuakeML has no place for travels as JSON in an element of Sootline's own namespace, which
// the schema allows and other programs pass over.

export const NAMESPACE = 'urn:sootline:quakeml:1';
export const DETAILS = 'sootlineDetails';

const CAVEATS = [
  'depth-held',
  'epicentre-held',
  'time-held',
  'time-unreliable',
  'depth-unresolved',
  'second-minimum',
  'at-ground',
  'few-readings',
  'not-converged',
] as const;

export const pickDetailsSchema = readingSchema
  .pick({
    weightCode: true,
    isExcluded: true,
    isClockUntrusted: true,
    amplitude: true,
    source: true,
    channel: true,
    extra: true,
  })
  .partial();

export const originDetailsSchema = z
  .object({
    covarianceKm2: z.array(z.array(z.number()).length(3)).length(3).nullable(),
    errorFreedom: z.number().nullable(),
    quality: z.enum(['A', 'B', 'C', 'D']).nullable(),
    durationMagnitude: z.number().nullable(),
    caveats: z.array(z.enum(CAVEATS)),
  })
  .partial();

export const eventDetailsSchema = z
  .object({
    id: z.string().min(1),
    holds: holdsSchema,
    extra: z.record(z.string(), z.string()),
    /** Only for an event with no origin to carry it. */
    status: z.enum(EVENT_STATUSES),
  })
  .partial();

/** Undefined for another program's element, or details that are spoilt. */
export function detailsOf<Schema extends z.ZodType>(
  element: Element,
  schema: Schema,
): z.output<Schema> | undefined {
  const written = words(element, DETAILS);
  try {
    return written ? schema.parse(JSON.parse(written)) : undefined;
  } catch {
    return undefined;
  }
}
