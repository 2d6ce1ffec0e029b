import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { LANGUAGES } from '#core/text';
import { readHomeFile, writeHomeFile } from './home';

const FILE_NAME = 'preferences.json';
const MAX_VIEW_STATE_CHARACTERS = 100_000;

const language = z.enum(LANGUAGES).nullable();
const theme = z.enum(['system', 'light', 'dark']);
const view = z.record(z.string(), z.unknown());

/** Loose, so that what a newer Sootline wrote survives; one bad field does not cost the others. */
const schema = z.looseObject({
  /** Null follows the machine's language. */
  language: language.catch(null),
  theme: theme.catch('system'),
  recent: z.array(z.object({ name: z.string(), folder: z.string() })).catch([]),
  /** Absent before the first launch; null once the user has closed the campaign. */
  lastFolder: z.string().nullable().optional().catch(undefined),
  /** Whatever the page wants back next time, such as the width of a panel. */
  view: view.catch({}),
});

export type Preferences = z.output<typeof schema>;

export function readPreferences(): Preferences {
  return readHomeFile(FILE_NAME, schema) ?? schema.parse({});
}

export function updatePreferences(change: (now: Preferences) => Partial<Preferences>): Preferences {
  const now = readPreferences();
  const changed = { ...now, ...change(now) };
  writeHomeFile(FILE_NAME, changed);
  return changed;
}

export const preferenceCommands = {
  'preferences.get': defineCommand({
    summary: "Give this user's language, theme, recent campaigns and window state",
    input: z.object({}),
    run: readPreferences,
  }),

  /** Changes what is given. The keys of `view` are merged into those already kept. */
  'preferences.set': defineCommand({
    summary: "Change this user's language, theme or window state",
    input: z
      .object({
        language,
        theme,
        view: view.refine((state) => JSON.stringify(state).length <= MAX_VIEW_STATE_CHARACTERS),
      })
      .partial(),
    run: (given) =>
      updatePreferences((now) => ({ ...given, view: { ...now.view, ...given.view } })),
  }),
};
