import { Random } from '#core/random';
import { wholeNumbers } from '#studies/paper/method/geometry/series';
import { report } from '#test/bench';
import { DAMAGES, FACINGS, type SheetPlan } from '#test/drawer/plan';
import { drawerSheet, FIRST_BENCHMARK_SEED } from '#test/drawer/sheet';
import { verdictOn, VERDICTS } from '#test/mark-scores';

const SHEETS_A_KIND = 12;

/** Medium, kind of mark, resolution and all sizes come from each seed. */
const KINDS: Record<string, (random: Random) => Partial<SheetPlan>> = {
  plain: () => ({}),
  'ticks each second': () => ({ hasTicks: true }),
  damaged: (random) => ({ damage: random.choice(DAMAGES) }),
  'mirrored or upside down': (random) => ({ facing: random.choice(FACINGS.slice(1)) }),
  'one piece': () => ({ scanning: 'piece' }),
  'joined up to 3 mm out of line': (random) => ({
    scanning: 'joined',
    joint: {
      at: random.uniform(0.35, 0.65),
      downMm: random.uniform(-3, 3),
      alongMm: random.uniform(-1, 1),
    },
  }),
  'photographed with up to 6% keystone': (random) => ({
    scanning: 'keystone',
    keystone: { down: random.uniform(-0.06, 0.06), across: random.uniform(-0.06, 0.06) },
  }),
};

Object.entries(KINDS).forEach(([kind, changesOf], at) => {
  const seeds = wholeNumbers(1, SHEETS_A_KIND).map((n) => FIRST_BENCHMARK_SEED + 100 * at + n);
  const verdicts = seeds.map((seed) => verdictOn(drawerSheet(seed, changesOf(new Random(seed)))));
  for (const verdict of VERDICTS) {
    const met = seeds.filter((_, index) => verdicts[index] === verdict);
    const which = verdict === 'right' || met.length === 0 ? '' : ` (seeds ${met.join(', ')})`;
    const bounds = verdict === 'wrong in silence' ? { atMost: 0 } : {};
    report(`${SHEETS_A_KIND} sheets, ${kind}: ${verdict}${which}`, met.length, '', bounds);
  }
});
