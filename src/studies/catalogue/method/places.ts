import { z } from 'zod';
import { epicentreSchema } from './filter';

export const MOST_PLACES = 2000;
export const LONGEST_PLACE_NAME = 60;

export const placesSchema = z
  .array(
    epicentreSchema.extend({
      name: z.string().trim().min(1).max(LONGEST_PLACE_NAME),
      isUnmarked: z.boolean().optional(),
    }),
  )
  .max(MOST_PLACES);
