import { checkLayers, layerProblem, MAX_LAYERS, MAX_SPEED_KM_S, type Layer } from '#core/layers';
import { attempt, type Problem } from '#core/problem';
import type { VelocityModel } from '#core/velocity-model';
import { isWithin, LIMITS } from '../bulletin/fields';
import { problems } from '../bulletin/messages';
import { numberOf, wordsOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import { problems as tableProblems } from '../table/kinds/messages';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';
import { problems as velestProblems } from '../velest/messages';

const MOST_TITLE_LINES = 5;
/** Two titles of columns make a table, which may have units and another order. */
const TABLE_HEADER = /^\W*(vp|vel|p\b)[^\n]{0,30}?[\s,;|_](depth|top|prof|techo|z(?![a-z]))/i;
const SHEAR_TITLE = /^(?!.*\bvp\b).*\b(vs|s[ -](wave|vel|model))/i;

/** Velocity and top, parted by blanks or filling five columns each, and perhaps a remark. */
function layerOf(line: string): [kmS: number, topKm: number] | null {
  const figures = line.replace(/\s[/!*#]?\s?\p{L}.*/u, '');
  const words = wordsOf(figures);
  const isJoined = words.length === 1 && figures.trimEnd().length > 5;
  const fields = isJoined ? [figures.slice(0, 5).trim(), figures.slice(5).trim()] : words;
  const [kmS, topKm] = fields.map(numberOf);
  const isLayer = fields.length === 2 && /[.,]/.test(fields[0]) && !Number.isNaN(kmS + topKm);
  return isLayer ? [kmS, topKm] : null;
}

/** A title, then only layers, of which the first begins at the surface. */
export function isCrustModel(lines: readonly string[]): boolean {
  const first = lines.slice(0, MOST_TITLE_LINES + 1).findIndex(layerOf);
  if (first < 1 || lines.length > MAX_LAYERS || TABLE_HEADER.test(lines[first - 1])) return false;
  const layers = lines.slice(first).map(layerOf);
  return (
    layers[0]?.[1] === 0 &&
    layers.every(
      (one) => one && isWithin(one[0], [0.1, MAX_SPEED_KM_S]) && isWithin(one[1], LIMITS.depth),
    )
  );
}

/** A `.crh` file of uniform layers. It has one velocity, so Vs comes from the Vp/Vs that is given. */
export function readCrustModel(
  source: Source,
  choices: ReadChoices = {},
): { models: VelocityModel[]; warnings: Problem[] } {
  const cards = new CardReader(source, choices);
  const layers: Layer[] = [];
  while (cards.nextFilled()) {
    const found = layerOf(cards.card);
    if (!found && layers.length === 0) {
      if (SHEAR_TITLE.test(cards.text(1, 80))) cards.warn(problems.shearModel);
      continue;
    }
    const [vpKmS, topKm] = found ?? cards.fail(problems.badValue('layer', cards.card.trim()));
    if (topKm <= (layers.at(-1)?.topKm ?? -Infinity)) cards.fail(velestProblems.topsOutOfOrder);
    layers.push({ topKm, vpKmS, vsKmS: vpKmS / (choices.vpVs ?? cards.fail(tableProblems.noVs)) });
    const fault = layerProblem(layers, layers.length - 1);
    if (fault) cards.fail(fault);
  }
  const { problem } = attempt(() => checkLayers(layers));
  if (problem) cards.fail(problem);
  return { models: [{ layers }], warnings: cards.warnings };
}
