import type { DamageKind } from '#campaign/coda-decay/method/damage';
import type { Pixel } from '#core/pixel';
import { attempt } from '#core/problem';
import { secondsBetween } from '#core/time';
import {
  withDamage,
  withoutDamage,
  type DamagedStretch,
} from '#studies/paper/method/hand-envelope/damaged-stretches';
import {
  measureEnvelope,
  type frameOf,
  type HandEnvelope,
  type PointRole,
} from '#studies/paper/method/hand-envelope/hand-envelope';
import type { Recording } from '#studies/paper/method/sheet/sheet';

/** What is needed of the envelope's editor. */
type EnvelopeEditor = Readonly<{
  envelope: HandEnvelope;
  recording: Recording;
  frame: ReturnType<typeof frameOf> | undefined;
  selected: Readonly<{ role: PointRole }> | null;
  focus: Pixel | null | undefined;
  edit(changes: Partial<HandEnvelope>): Promise<void>;
}>;

/** The step of one row, in seconds after the earlier minute mark. */
type Step = Readonly<{ fromS: number; toS: number; damage?: DamageKind }>;

/** Marks and unmarks the damaged stretches of the envelope that is open. */
export class DamageEditor {
  private readonly steps: Step[] = $derived.by(() => {
    const { envelope, recording } = this.editor;
    const rows = attempt(() => measureEnvelope(envelope, recording).rows).value ?? [];
    return rows.map(({ timeUs, damage }) => {
      const timeS = secondsBetween(envelope.markUs!, timeUs);
      return { fromS: timeS - envelope.stepS / 2, toS: timeS + envelope.stepS / 2, damage };
    });
  });

  constructor(private readonly editor: EnvelopeEditor) {}

  get stretches(): readonly DamagedStretch[] {
    return this.editor.envelope.damage ?? [];
  }

  /** When S arrives. Undefined until the landmarks give a time scale. */
  get startS(): number | undefined {
    return this.timeAt(this.editor.envelope.points.start[0]);
  }

  /** The row of the chosen point, if that is on an outline. */
  get chosen(): Step | undefined {
    const { selected, focus } = this.editor;
    const isOnOutline = selected?.role === 'upper' || selected?.role === 'lower';
    const timeS = isOnOutline && focus ? this.timeAt(focus) : undefined;
    return this.steps.find(
      ({ fromS, toS }) => timeS !== undefined && timeS >= fromS && timeS < toS,
    );
  }

  /** Where a new stretch begins: at the chosen point, or else on a row that touches no other stretch. */
  get nextSound(): Step | undefined {
    const { chosen, steps } = this;
    if (chosen && !chosen.damage) return chosen;
    const apart = steps.find((_, at) => [-1, 0, 1].every((by) => !steps[at + by]?.damage));
    return apart ?? steps.find(({ damage }) => !damage);
  }

  setDamaged({ fromS, toS }: Step, isDamaged: boolean): Promise<void> {
    const damage = isDamaged
      ? withDamage(this.stretches, { fromS, toS, kind: 'damaged' })
      : withoutDamage(this.stretches, { fromS, toS });
    return this.editor.edit({ damage });
  }

  /** With nothing in its place, the stretch is taken as sound. */
  replace(at: number, ...others: DamagedStretch[]): Promise<void> {
    const damage = this.stretches.flatMap((stretch, index) => (index === at ? others : [stretch]));
    return this.editor.edit({ damage });
  }

  private timeAt(pixel: Pixel): number | undefined {
    return attempt(() => this.editor.frame?.penAt(pixel).timeS).value;
  }
}
