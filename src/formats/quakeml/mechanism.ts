import { auxiliaryPlane, type FocalMechanism, type NodalPlane } from '#core/double-couple';
import { roundTo } from '#core/statistics';
import { element, textElement } from '../text/xml-writer';

/** Its axes are left out, since QuakeML wants their lengths, which first motions do not give. */
export function mechanismElement(found: FocalMechanism, eventBase: string, root: string): string {
  const remark = `Quality ${found.quality}; RMS error of the planes ${found.errorDeg} degrees`;
  return element(
    'focalMechanism',
    [
      textElement('triggeringOriginID', `${eventBase}/origin`),
      element('nodalPlanes', [found, auxiliaryPlane(found)].map(planeElement)),
      textElement('azimuthalGap', found.azimuthGapDeg),
      textElement('stationPolarityCount', found.polarities),
      textElement('misfit', found.misfit),
      textElement('stationDistributionRatio', found.distribution),
      textElement('methodID', `${root}/first-motions`),
      element('comment', [textElement('text', remark)]),
    ],
    { publicID: `${eventBase}/mechanism` },
  );
}

function planeElement({ strikeDeg, dipDeg, rakeDeg }: NodalPlane, index: number): string {
  const angles = Object.entries({ strike: strikeDeg, dip: dipDeg, rake: rakeDeg });
  return element(
    `nodalPlane${index + 1}`,
    angles.map(([name, angle]) => element(name, [textElement('value', roundTo(angle, 1))])),
  );
}
