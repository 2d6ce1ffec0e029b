import { problem, type Problem } from '#core/problem';
import type { Interface } from '#core/sp-reading';
import { roundTo } from '#core/statistics';

export const INTERFACE_NAMES = { moho: 'Moho', conrad: 'Conrad' };

export const problems = {
  speedOrder: problem(
    'crust-speed-order',
    'Vp must rise with depth: the upper crust is slower than the lower, and all crust is slower than the mantle. List the velocities from the top down.',
    'Vp debe crecer con la profundidad: la corteza superior menor que la inferior, y toda la corteza menor que el manto. Liste las velocidades de arriba abajo.',
  ),
  conradBelowMoho: problem(
    'conrad-below-moho',
    'The Conrad must be held above the Moho. Give it a smaller depth, or none for a crust of one layer.',
    'El Conrad debe fijarse por encima del Moho. Dele una profundidad menor, o ninguna para una corteza de una capa.',
  ),
  aboveHeldMoho: problem(
    'above-held-moho',
    'Left out of Q: the event lies above the depth at which the Moho is held.',
    'Excluida de Q: el evento queda por encima de la profundidad a la que se fija el Moho.',
  ),
  shortScan: (leastKm: number): Problem =>
    problem(
      'short-scan',
      `The scan must end at least ${leastKm} km below where it starts. Widen it.`,
      `El barrido debe terminar al menos ${leastKm} km por debajo de su inicio. Amplíelo.`,
    ),
  fewReadings: (kind: Interface, count: number, least: number): Problem =>
    problem(
      'few-sp-readings',
      `No ${INTERFACE_NAMES[kind]} depth: it needs ${least} usable readings, and the count here is ${count}. Read more events below the station.`,
      `Sin profundidad del ${INTERFACE_NAMES[kind]}: hacen falta ${least} lecturas útiles, y aquí hay ${count}. Lea más eventos bajo la estación.`,
    ),
  atEdge: (kind: Interface, depthKm: number): Problem =>
    problem(
      'minimum-at-edge',
      `No ${INTERFACE_NAMES[kind]} depth: the RMS is least at the edge of the scan, ${roundTo(depthKm, 1)} km, so it has no minimum. Check the phases and their times${kind === 'moho' ? ', or widen the scan' : ''}.`,
      `Sin profundidad del ${INTERFACE_NAMES[kind]}: el RMS es menor en el borde del barrido, ${roundTo(depthKm, 1)} km, así que no tiene mínimo. Revise las fases y sus tiempos${kind === 'moho' ? ', o amplíe el barrido' : ''}.`,
    ),
  conradNeedsMoho: problem(
    'conrad-needs-moho',
    'No Conrad depth: it is found with the Moho held, and this station has no Moho depth.',
    'Sin profundidad del Conrad: se obtiene con el Moho fijo, y esta estación no tiene profundidad del Moho.',
  ),
  tooFar: (distanceKm: number, depthKm: number): Problem =>
    problem(
      'past-critical-angle',
      `Left out: the event is ${roundTo(distanceKm, 1)} km away and only ${roundTo(depthKm, 1)} km deep, so S comes near or past the critical angle. Use events no farther than their depth.`,
      `Excluida: el evento está a ${roundTo(distanceKm, 1)} km y a solo ${roundTo(depthKm, 1)} km de profundidad, así que S llega cerca o más allá del ángulo crítico. Use eventos no más lejanos que su profundidad.`,
    ),
  stray: (missS: number): Problem =>
    problem(
      'stray-reading',
      `This reading is ${roundTo(missS, 1)} s from the others at its station. It is used, and pulls the depth: check it.`,
      `Esta lectura se aparta ${roundTo(missS, 1)} s de las demás de su estación. Se usa, y arrastra la profundidad: revísela.`,
    ),
  above: (kind: Interface, depthKm: number): Problem =>
    problem(
      'above-interface',
      `Left out: at ${roundTo(depthKm, 1)} km the event lies above the ${INTERFACE_NAMES[kind]} that the times call for, so its S wave does not cross it. Check its depth and the phase.`,
      `Excluida: a ${roundTo(depthKm, 1)} km el evento queda por encima del ${INTERFACE_NAMES[kind]} que piden los tiempos, así que su onda S no lo cruza. Revise su profundidad y la fase.`,
    ),
  criticalAtSurface: problem(
    'critical-at-surface',
    'Left out of Q: S meets the free surface past the critical angle, where its amplitude is not that of a ray.',
    'Excluida de Q: S llega a la superficie libre más allá del ángulo crítico, donde su amplitud no es la de un rayo.',
  ),
  qNeedsMoho: problem(
    'q-needs-moho',
    'No Qs: it needs the depth of the Moho, found or held.',
    'Sin Qs: hace falta la profundidad del Moho, hallada o fija.',
  ),
  fewRatios: (count: number, least: number): Problem =>
    problem(
      'few-ratios',
      `No Qs: it needs ${least} usable Moho readings with an amplitude ratio, and the count here is ${count}. Measure Sp and S on the vertical.`,
      `Sin Qs: hacen falta ${least} lecturas útiles del Moho con cociente de amplitudes, y aquí hay ${count}. Mida Sp y S en la vertical.`,
    ),
  noAttenuation: problem(
    'no-attenuation',
    'No Qs: the ratios are no larger than a crust without attenuation would give. Check that they are Sp over S.',
    'Sin Qs: los cocientes no superan los que daría una corteza sin atenuación. Compruebe que son Sp entre S.',
  ),
  hugeRatios: (leastQ: number): Problem =>
    problem(
      'huge-ratios',
      `No Qs: the ratios would need a Qs below ${leastQ}. Check them and the frequency.`,
      `Sin Qs: los cocientes exigirían un Qs menor que ${leastQ}. Revíselos, y también la frecuencia.`,
    ),
};
