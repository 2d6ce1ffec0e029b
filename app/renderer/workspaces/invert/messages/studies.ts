import { text, type Text } from '#core/text';
import type { StudyKind } from '#studies/inversion/method/studies';

export const kinds: Record<StudyKind, { label: Text; hint: Text }> = {
  sweep: {
    label: text('Damping', 'Amortiguamiento'),
    hint: text(
      'Solves this run’s last equations with other dampings, and proposes the knee: where less damping changes the model much and the fit little.',
      'Resuelve las últimas ecuaciones de esta corrida con otros amortiguamientos y propone el codo: donde amortiguar menos cambia mucho el modelo y poco el ajuste.',
    ),
  },
  starts: {
    label: text('Many starts', 'Muchos inicios'),
    hint: text(
      'Inverts the same events from many starting models. Where the results agree, the data decide the layer.',
      'Invierte los mismos eventos desde muchos modelos iniciales. Donde los resultados coinciden, los datos deciden la capa.',
    ),
  },
  recovery: {
    label: text('Recovery', 'Recuperación'),
    hint: text(
      'Times this run’s own paths through its result, adds noise, and inverts again from the start.',
      'Calcula los tiempos de estas mismas trayectorias en el resultado, añade ruido e invierte de nuevo desde el inicio.',
    ),
  },
  checkerboard: {
    label: text('Checkerboard', 'Tablero'),
    hint: text(
      'Times this run’s own paths through fast and slow squares, adds noise, and shows where they come back.',
      'Calcula los tiempos de estas mismas trayectorias en casillas rápidas y lentas, añade ruido y muestra dónde se recuperan.',
    ),
  },
};

export const words = {
  test: text('Test', 'Prueba'),
  run: text('Run the test', 'Hacer la prueba'),
  noise: text('Noise', 'Ruido'),
  seed: text('Seed', 'Semilla'),
  contrast: text('Contrast', 'Contraste'),
  square: text('Square, cells', 'Casilla, celdas'),
  starts: text('Starts', 'Inicios'),
  spread: text('Spread', 'Dispersión'),
  tradeOff: text('Fit against change', 'Ajuste frente a cambio'),
  dataVariance: text('Data variance', 'Varianza de los datos'),
  modelVariance: text('Model variance', 'Varianza del modelo'),
  resolutionAndError: text('Resolution against error', 'Resolución frente a error'),
  meanResolution: text('Mean resolution', 'Resolución media'),
  meanError: text('Mean error', 'Error medio'),
  posterior: text('Posterior error', 'Error a posteriori'),
  noiseAlone: text('Its part from noise', 'Su parte debida al ruido'),
  knee: (damping: string): Text =>
    text(
      `The knee is at a damping of ${damping}.`,
      `El codo está en un amortiguamiento de ${damping}.`,
    ),
  use: (damping: string): Text =>
    text(`Use ${damping} in the new run`, `Usar ${damping} en la nueva corrida`),
  trials: (count: number, events: number): Text =>
    text(
      `${count} starts, on the same ${events} events`,
      `${count} inicios, con los mismos ${events} eventos`,
    ),
  startingModels: text('Starts', 'Inicios'),
  results: text('Results', 'Resultados'),
  best: text('Best fit', 'Mejor ajuste'),
  mean: (name: string): Text => text(`${name} mean`, `${name} media`),
  scatter: (name: string): Text => text(`${name} scatter`, `Dispersión de ${name}`),
  keepBest: text('Start the new run from the best', 'Partir del mejor en la nueva corrida'),
  bestName: (run: string): Text => text(`Best start for ${run}`, `Mejor inicio de ${run}`),
  putIn: text('Put in (made up)', 'Introducido (inventado)'),
  cameBack: text('Came back', 'Recuperado'),
  truth: (name: string): Text => text(`${name} put in`, `${name} introducida`),
  recovered: (name: string): Text => text(`${name} found`, `${name} hallada`),
  putInAndBack: text('Velocities put in and found', 'Velocidades introducidas y halladas'),
  picture: text('Picture', 'Imagen'),
  coverage: (name: string): Text => text(`${name} within 2 errors`, `${name} a menos de 2 errores`),
  miss: (name: string): Text => text(`${name} RMS miss`, `Error RMS de ${name}`),
  correlation: (name: string): Text => text(`${name} correlation`, `Correlación de ${name}`),
  hypocentres: text('Median miss of events', 'Error mediano de eventos'),
};

export const rankWords = {
  allRuns: text('All runs', 'Todas las corridas'),
  parts: text('Regions', 'Regiones'),
  meanError: text('Mean error', 'Error medio'),
  worstError: text('Worst error', 'Peor error'),
  meanResolution: text('Mean res.', 'Res. media'),
  leastResolution: text('Least res.', 'Res. mínima'),
};

export const compareWords = {
  with: text('Compare with', 'Comparar con'),
  needsTwo: text(
    'There is no other run to compare with',
    'No hay otra corrida con la que comparar',
  ),
  sideBySide: text('Settings and figures', 'Ajustes y cifras'),
  what: text('Setting or figure', 'Ajuste o cifra'),
  commonRms: (count: number): Text =>
    text(`RMS of the ${count} events in both (s)`, `RMS de los ${count} eventos comunes (s)`),
  shift: text('Median shift of events (km)', 'Desplazamiento mediano de eventos (km)'),
  deepening: text('Median change of depth (km)', 'Cambio mediano de profundidad (km)'),
  parts: text('Layers or regions', 'Capas o regiones'),
  yes: text('yes', 'sí'),
  no: text('no', 'no'),
};
