import { UNUSED_WEIGHT_CODE, type PickedPhase, type Reading } from '#core/reading';
import type { Text } from '#core/text';
import { words } from '../messages/picking';
import type { Action } from './actions.svelte';
import type { Keys } from './keys';
import { remembered } from './remembered.svelte';

/** What the picking keys act on: a waveform, or a sheet of paper. */
export type PickingSurface = Readonly<{
  phases: readonly PickedPhase[];
  /** Makes a reading at the pointer. */
  place(phase: PickedPhase, onset?: Reading['onset']): unknown;
  selected(): Reading | undefined;
  change(patch: Partial<Reading>): unknown;
  /** Moves the selected reading by that many samples or pixels. */
  nudge(steps: number): unknown;
  remove(): unknown;
}>;

export const KEYMAPS = { sootline: 'Sootline', seisan: 'SEISAN', scolv: 'scolv' } as const;
export type Keymap = keyof typeof KEYMAPS;

const PHASE_KEYS: Record<PickedPhase, string> = {
  P: 'P',
  S: 'S',
  Sp: 'D',
  coda: 'C',
  amplitude: 'A',
};
/** Other programs pick with digits, so their weights take Shift. */
const DIGIT_PICKS: Record<Keymap, [string, PickedPhase, Reading['onset']?][]> = {
  sootline: [],
  seisan: [
    ['1', 'P', 'impulsive'],
    ['2', 'P', 'emergent'],
    ['7', 'S', 'impulsive'],
    ['8', 'S', 'emergent'],
  ],
  scolv: [
    ['1', 'P'],
    ['2', 'S'],
  ],
};
const NEXT_ONSET = { none: 'impulsive', impulsive: 'emergent', emergent: undefined } as const;

export function keymap(): Keymap {
  const chosen = String(remembered.get('picking.keymap'));
  return chosen in KEYMAPS ? (chosen as Keymap) : 'sootline';
}

export function chooseKeymap(chosen: Keymap): void {
  remembered.set('picking.keymap', chosen);
}

/** For `useActions`, so that picking has the same keys everywhere. */
export function pickingActions(surface: PickingSurface): Action[] {
  const { phases, place, selected, change, nudge, remove } = surface;
  const digits = DIGIT_PICKS[keymap()];
  const edit = (label: Text, keys: Keys, act: (reading: Reading) => unknown): Action => ({
    label,
    keys,
    enabled: () => selected() !== undefined,
    run: () => act(selected()!),
  });
  const toggle = (polarity: Reading['polarity']) => (reading: Reading) =>
    change({ polarity: reading.polarity === polarity ? undefined : polarity });
  return [
    ...phases.map((phase) => ({
      label: words.place[phase],
      keys: PHASE_KEYS[phase],
      run: () => place(phase),
    })),
    ...digits.map(([keys, phase, onset]) => ({
      label: words.placeAs(`${onset?.[0] ?? ''}${phase}`),
      keys,
      run: () => place(phase, onset),
    })),
    ...Array.from({ length: UNUSED_WEIGHT_CODE + 1 }, (_, weightCode) =>
      edit(words.weight(weightCode), `${digits.length > 0 ? 'Shift+' : ''}${weightCode}`, () =>
        change({ weightCode }),
      ),
    ),
    edit(words.up, 'Shift+ArrowUp', toggle('up')),
    edit(words.down, 'Shift+ArrowDown', toggle('down')),
    edit(words.onset, 'I', ({ onset }) => change({ onset: NEXT_ONSET[onset ?? 'none'] })),
    edit(words.earlier, 'ArrowLeft', () => nudge(-1)),
    edit(words.later, 'ArrowRight', () => nudge(1)),
    edit(words.muchEarlier, 'Shift+ArrowLeft', () => nudge(-10)),
    edit(words.muchLater, 'Shift+ArrowRight', () => nudge(10)),
    edit(words.exclude, 'X', ({ isExcluded }) => change({ isExcluded: !isExcluded || undefined })),
    edit(words.remove, ['Delete', 'Backspace'], remove),
  ];
}
