type Tables = Record<'stations' | 'picks' | 'layers' | 'start' | 'truth', string>;

/** The files of the made-up subduction set, which two examples share. */
export async function subductionTables(): Promise<Tables> {
  const [stations, picks, layers, start, truth] = await Promise.all([
    import('../../../resources/examples/made-up-subduction/stations.csv?raw'),
    import('../../../resources/examples/made-up-subduction/picks.csv?raw'),
    import('../../../resources/examples/made-up-subduction/start-layers.csv?raw'),
    import('../../../resources/examples/made-up-subduction/start-model.json'),
    import('../../../resources/examples/made-up-subduction/true-model.json'),
  ]);
  return {
    stations: stations.default,
    picks: picks.default,
    layers: layers.default,
    start: JSON.stringify(start.default),
    truth: JSON.stringify(truth.default),
  };
}
