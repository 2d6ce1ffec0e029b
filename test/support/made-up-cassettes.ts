import { makeScenario } from '#campaign/demo/method/scenario';
import { makeCassette } from '#studies/cassettes/method/made-up-cassette';

/** Five stations' cassettes of one made-up earthquake, each with its own drift, and the truth. */
export function madeUpBox() {
  const scenario = makeScenario();
  const event = scenario.events.find(({ magnitude }) => magnitude > 2.6 && magnitude < 3)!;
  const box = ['ARL', 'CH7', 'LIB', 'OSC', 'PÑ4'].map((code, index) => {
    const station = scenario.stations.find((one) => one.code === code)!;
    const plan = { station, events: [event], driftSPerDay: 0.9 * (index - 1.5), seed: index };
    return { station: code, ...makeCassette(scenario, plan) };
  });
  return { scenario, event, box };
}
