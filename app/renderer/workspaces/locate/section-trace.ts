import { pointToward, type Position } from '#core/geodesy';
import { colours } from '#figures/look';
import { sectionFraming } from '#figures/map/framing';
import type { Layer } from '#figures/map/layer';
import { shapeLayer } from '#figures/map/line-layers';
import { words } from '#figures/map/messages';
import type { SectionLine } from '#figures/map/section-frame';

/** The line of the depth section that fits these positions, from end to end. */
export function sectionTraceLayer(line: SectionLine, fitTo: readonly Position[]): Layer {
  const { xMin, xMax } = sectionFraming(line, fitTo).extent();
  const points = [xMin, (xMin + xMax) / 2, xMax].map((km) =>
    pointToward(line.centre, line.azimuthDeg, km),
  );
  const style = { stroke: colours().muted, dashPx: [8, 3, 2, 3], opacity: 0.7 };
  return { ...shapeLayer([{ points, style, label: 'A', endLabel: 'A′' }]), name: words.section };
}
