import { problem, type Problem } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import { joinTexts, text, type Text } from '#core/text';
import { formatIso } from '#core/time';

/** Why a row of an envelope cannot be trusted. Where two hold, the earlier one is named. */
export const DAMAGE_KINDS = [
  'unseen',
  'clipped',
  'tape',
  'fingerprint',
  'handwriting',
  'crossed',
  'mark',
  'faint',
  'damaged',
] as const;
export type DamageKind = (typeof DAMAGE_KINDS)[number];

export const DAMAGE_NAMES: Record<DamageKind, Text> = {
  unseen: text('Not on the scan', 'Fuera del escaneo'),
  clipped: text('Stylus at its stops', 'Estilete en sus topes'),
  tape: text('Tape or a stain', 'Cinta o mancha'),
  fingerprint: text('Fingerprint', 'Huella dactilar'),
  handwriting: text('Handwriting', 'Escritura a mano'),
  crossed: text('Scratch or other line', 'Raya u otra línea'),
  mark: text('Time mark', 'Marca de tiempo'),
  faint: text('Faint or blurred', 'Tenue o borroso'),
  damaged: text('Other damage', 'Otro daño'),
};

export type DamagedSpan = TimeSpan & Readonly<{ kind: DamageKind }>;

const MOST_SPANS = 6;

function namesOf(kinds: readonly DamageKind[]): Text {
  const { en, es } = joinTexts(
    [...new Set(kinds)].map((kind) => DAMAGE_NAMES[kind]),
    ', ',
  );
  return text(en.toLowerCase(), es.toLowerCase());
}

/** `kinds` has one entry for each damaged row among the window's `count`. */
function countOf(kinds: readonly DamageKind[], count: number): Text {
  const { en, es } = namesOf(kinds);
  return text(
    `Damage (${en}) takes ${kinds.length} of the window's ${count} rows`,
    `El daño (${es}) quita ${kinds.length} de las ${count} filas de la ventana`,
  );
}

export const damageProblems = {
  found(spans: readonly DamagedSpan[]): Problem {
    const listed = spans.slice(0, MOST_SPANS).map(({ fromUs, toUs, kind }) => {
      const times = [fromUs, toUs].map((timeUs) => formatIso(timeUs, 1).slice(11, 21)).join('–');
      const { en, es } = namesOf([kind]);
      return text(`${en} at ${times}`, `${es} a las ${times}`);
    });
    const { en, es } = joinTexts(
      spans.length > MOST_SPANS ? [...listed, text('…', '…')] : listed,
      '; ',
    );
    return problem(
      'envelope-unsure',
      `Some rows are damaged, and stay out of the fit of Q: ${en}. Check them against the scan.`,
      `Hay filas dañadas, que quedan fuera del ajuste de Q: ${es}. Compárelas con el escaneo.`,
    );
  },
  tooLittleSound(kinds: readonly DamageKind[], count: number): Problem {
    const { en, es } = countOf(kinds, count);
    return problem(
      'coda-damaged',
      `${en}, and too few are left for a fit. Use another window, or correct those rows by hand.`,
      `${es}, y quedan muy pocas para un ajuste. Use otra ventana o corrija esas filas a mano.`,
    );
  },
  leftOut(kinds: readonly DamageKind[], count: number, lowered: string | null): Problem {
    const { en, es } = countOf(kinds, count);
    return problem(
      'rows-left-out',
      `${en} out of the fit.${lowered ? ` The rest fix Q less well, so the quality is ${lowered}.` : ''}`,
      `${es}.${lowered ? ` Las demás fijan peor Q, así que la calidad es ${lowered}.` : ''}`,
    );
  },
};
