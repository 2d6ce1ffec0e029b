import { problem, type Problem } from '#core/problem';

export const problems = {
  fewPicks: (count: number): Problem =>
    problem(
      'few-picks',
      `It rests on only ${count} picks. Look at its records.`,
      `Se apoya en solo ${count} lecturas. Mire sus registros.`,
    ),
  noEvent: (count: number): Problem =>
    problem(
      'no-event',
      `No event was found among ${count} picks. One needs six picks at three stations, with P and S at two. Check the stations' positions, the model, and that the times are UTC.`,
      `No se encontró ningún sismo entre ${count} lecturas. Hacen falta seis lecturas en tres estaciones, con P y S en dos. Revise las posiciones de las estaciones, el modelo y que los tiempos sean UTC.`,
    ),
  unlisted: (station: string): Problem =>
    problem(
      'unknown-station',
      `${station} is not in the list of stations, so its picks are left out. Add it, or correct its code.`,
      `${station} no está en la lista de estaciones, así que se omiten sus lecturas. Añádala o corrija su código.`,
    ),
  outsideEpochs: (station: string): Problem =>
    problem(
      'outside-epochs',
      `${station} has picks outside its dates in the list of stations, and those are left out. Correct the dates.`,
      `${station} tiene lecturas fuera de sus fechas en la lista de estaciones, y esas se omiten. Corrija las fechas.`,
    ),
  badClock: (station: string, offsetS: number): Problem => {
    const size = Math.abs(offsetS).toFixed(1);
    return problem(
      'bad-clock',
      `The clock of ${station} seems to be ${size} s ${offsetS > 0 ? 'fast' : 'slow'}: its onsets come that much ${offsetS > 0 ? 'after' : 'before'} their times in event after event. They are left out. Correct the clock, or check the station's position.`,
      `El reloj de ${station} parece ir ${size} s ${offsetS > 0 ? 'adelantado' : 'atrasado'}: sus llegadas vienen ese tiempo ${offsetS > 0 ? 'después' : 'antes'} de lo debido en un sismo tras otro. Se omiten. Corrija el reloj o revise la posición de la estación.`,
    );
  },
  neverFits: (station: string): Problem =>
    problem(
      'bad-clock',
      `${station} has onsets, but they do not fit the events that farther stations saw. Check its clock, its position and its sensor.`,
      `${station} tiene llegadas, pero no concuerdan con los sismos que vieron estaciones más lejanas. Revise su reloj, su posición y su sensor.`,
    ),
};
