import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

function overLimit(
  code: string,
  name: string,
  value: string,
  limit: number,
  unit: string,
): Problem {
  const most = `${Number(limit.toPrecision(3))} ${unit}`;
  return problem(
    code,
    `${name} is ${value} ${unit}, over the quality gate's ${most}.`,
    `${name} es de ${value} ${unit}, más que los ${most} del filtro de calidad.`,
  );
}

function slowBody({ en, es }: Text): Problem {
  return problem(
    'inversion-slow-body',
    `${en} is thin, slower than both its sides, and holds many events. Such a body may come back too fast, by far more than its error, so take its velocities as upper limits. The Recovery test shows which way the result leans.`,
    `${es} es delgada, más lenta que sus dos lados y contiene muchos eventos. Un cuerpo así puede resultar demasiado rápido, por mucho más que su error, así que tome sus velocidades como límites superiores. La prueba de recuperación muestra hacia dónde se inclina el resultado.`,
  );
}

export const problems = {
  slowLayer: (topKm: number) =>
    slowBody(text(`The layer from ${topKm} km`, `La capa desde ${topKm} km`)),
  slowRegion: (name: string) => slowBody(text(`The region "${name}"`, `La región "${name}"`)),
  blockErrors: problem(
    'inversion-block-errors',
    'Neighbouring events share residuals that these regions do not explain, so the errors may be too small. Try smaller cells, other shapes or less smoothing.',
    'Los eventos vecinos comparten residuos que estas regiones no explican, así que los errores pueden ser demasiado pequeños. Pruebe con celdas menores, otras formas o menos suavizado.',
  ),
  largeRms: (rmsS: number, limitS: number) =>
    overLimit('gate-rms', 'RMS', rmsS.toFixed(3), limitS, 's'),
  largeErh: (erhKm: number, limitKm: number) =>
    overLimit('gate-erh', 'ERH', erhKm.toFixed(2), limitKm, 'km'),
  largeErz: (erzKm: number, limitKm: number) =>
    overLimit('gate-erz', 'ERZ', erzKm.toFixed(2), limitKm, 'km'),
  largeGap: (gapDeg: number, limitDeg: number) =>
    problem(
      'gate-gap',
      `The azimuthal gap is ${gapDeg.toFixed(1)}°, over the quality gate's ${limitDeg}°.`,
      `La brecha acimutal es de ${gapDeg.toFixed(1)}°, más que los ${limitDeg}° del filtro de calidad.`,
    ),
  fewReadings: (count: number, least: number) =>
    problem(
      'gate-readings',
      `It has ${count} readings in use, under the quality gate's ${least}.`,
      `Tiene ${count} lecturas en uso, menos que las ${least} del filtro de calidad.`,
    ),
  unsettled: problem(
    'gate-convergence',
    'The hypocentre did not converge, as the quality gate requires.',
    'El hipocentro no convergió, como exige el filtro de calidad.',
  ),
  noEvents: problem(
    'inversion-no-events',
    'There are no events with readings to invert. Import or type some picks first.',
    'No hay eventos con lecturas que invertir. Importe o escriba lecturas primero.',
  ),
  noneLocated: (first: Text) =>
    problem(
      'inversion-none-located',
      `No event could be located, so there is nothing to invert. The first: ${first.en}`,
      `No se pudo localizar ningún evento, así que no hay nada que invertir. El primero: ${first.es}`,
    ),
  nonePass: (first: Text) =>
    problem(
      'inversion-none-pass',
      `No event passes the quality gate. Widen its limits or turn it off. The first: ${first.en}`,
      `Ningún evento pasa el filtro de calidad. Amplíe sus límites o desactívelo. El primero: ${first.es}`,
    ),
  mostDropped: (dropped: number, total: number) =>
    problem(
      'inversion-most-dropped',
      `${dropped} of ${total} events were left out, so the model rests on the few that suit it best. Read the reasons, and widen the quality gate if the readings are just noisy.`,
      `Se descartaron ${dropped} de ${total} eventos, así que el modelo descansa en los pocos que mejor se le ajustan. Lea los motivos y amplíe el filtro de calidad si las lecturas solo son ruidosas.`,
    ),
  underdetermined: (spare: number, unknowns: number) =>
    problem(
      'inversion-underdetermined',
      `Beyond what their hypocentres take, the events give ${spare} readings for ${unknowns} velocities and corrections. Many models fit them, and the RMS and the events' errors mean nothing. Add events, or fix more of the model.`,
      `Además de lo que requieren sus hipocentros, los eventos dan ${spare} lecturas para ${unknowns} velocidades y correcciones. Muchos modelos las ajustan, y el RMS y los errores de los eventos no significan nada. Añada eventos o fije más partes del modelo.`,
    ),
  diverged: (iteration: number) =>
    problem(
      'inversion-diverged',
      `The run diverged after iteration ${iteration}: it found no model that fits the readings. The last sound model is kept. Check that P and S are not swapped, start nearer the truth, raise the damping, or widen the quality gate.`,
      `La inversión divergió tras la iteración ${iteration}: no halló un modelo que ajuste las lecturas. Se conserva el último modelo válido. Compruebe que P y S no estén intercambiadas, parta de un modelo más cercano, aumente el amortiguamiento o amplíe el filtro de calidad.`,
    ),
  unfitted: (iterations: number) =>
    problem(
      'inversion-unfitted',
      `After ${iterations} iterations no event meets the quality gate's RMS, so the gate was left widened. The last sound model is kept, but it does not fit the readings. Ask for more iterations, start nearer the truth, or widen the gate.`,
      `Tras ${iterations} iteraciones ningún evento cumple el RMS del filtro de calidad, que por eso quedó ampliado. Se conserva el último modelo válido, pero no ajusta las lecturas. Pida más iteraciones, parta de un modelo más cercano o amplíe el filtro.`,
    ),
  notConverged: (iterations: number) =>
    problem(
      'inversion-not-converged',
      `The misfit was still falling after ${iterations} iterations. Ask for more, or start again from this result.`,
      `El desajuste seguía bajando tras ${iterations} iteraciones. Pida más, o parta de nuevo de este resultado.`,
    ),
  tooManyUnknowns: (count: number, limit: number) =>
    problem(
      'inversion-size',
      `The model and the stations give ${count} unknowns, and the limit is ${limit}. Use larger blocks, or fewer layers or stations.`,
      `El modelo y las estaciones dan ${count} incógnitas, y el límite es ${limit}. Use bloques mayores, o menos capas o estaciones.`,
    ),
  noStartServes: problem(
    'inversion-no-start',
    'No starting model let every event be located, so misfits cannot be compared. Try a smaller spread, or a run with the quality gate on.',
    'Ningún modelo inicial permitió localizar todos los eventos, así que los desajustes no se pueden comparar. Pruebe con menos dispersión, o con una corrida con filtro de calidad.',
  ),
  slowBlocks: problem(
    'inversion-slow-blocks',
    'Slow layers can be ruled out only in a layered model. Allow them, or start from layers.',
    'Las capas lentas solo pueden excluirse en un modelo de capas. Permítalas o parta de capas.',
  ),
  noSuchLayer: (number: number, count: number) =>
    problem(
      'inversion-fixed-layer',
      `Layer ${number} is to be held fixed, but the model has ${count}. Number them from 1 at the top.`,
      `Se pide fijar la capa ${number}, pero el modelo tiene ${count}. Numérelas desde 1, empezando arriba.`,
    ),
  fixedSlowLayer: (number: number) =>
    problem(
      'inversion-fixed-slow-layer',
      `Layer ${number} is held fixed and is slower than a fixed layer above it. Free one of them, or allow slow layers.`,
      `La capa ${number} está fija y es más lenta que una capa fija superior. Libere una de ellas o permita capas lentas.`,
    ),
  idleReference: (code: string) =>
    problem(
      'inversion-reference',
      `The reference station ${code} has no P reading in use. Choose one near the middle of the network that read most events.`,
      `La estación de referencia ${code} no tiene lecturas P en uso. Elija una cercana al centro de la red que haya leído la mayoría de los eventos.`,
    ),
};
