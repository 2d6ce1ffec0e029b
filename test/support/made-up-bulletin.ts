import type { SeismicEvent } from '#core/event';
import { bareOrigin } from '#core/origin';
import { Random } from '#core/random';
import type { Reading } from '#core/reading';
import { roundTo } from '#core/statistics';

/**
 * Made-up events anywhere on Earth, half of them across a midnight. Times are multiples of
 * `stepUs`, and positions of 0.005°, which both decimal degrees and hundredths of a minute hold.
 */
export function madeUpBulletin(seed: number, count: number, stepUs = 10_000): SeismicEvent[] {
  const random = new Random(seed);
  const stepped = (us: number) => Math.round(us / stepUs) * stepUs;
  const degrees = (most: number) => roundTo(Math.round(random.uniform(-most, most) * 200) / 200, 3);
  return Array.from({ length: count }, (_, index) => {
    const midnightUs = Math.floor(random.uniform(-3000, 22_000)) * 86_400e6;
    const timeUs =
      midnightUs + stepped(index % 2 ? random.uniform(-8e6, 0) : random.uniform(0, 8e10));
    const readings = ['ARL', 'PN2', 'WHAT2'].flatMap((station): Reading[] => {
      const pUs = timeUs + stepped(random.uniform(1e6, 3e7));
      const shared = { station, weightCode: random.choice([0, 1, 2, 3, 4]) };
      return [
        {
          ...shared,
          phase: 'P',
          timeUs: pUs,
          onset: random.choice(['impulsive', 'emergent'] as const),
          polarity: random.choice(['up', 'down'] as const),
        },
        {
          station,
          phase: 'coda',
          timeUs: pUs + 1e6 * Math.ceil(random.uniform(20, 300)),
          weightCode: 0,
        },
        { ...shared, phase: 'S', timeUs: pUs + stepped(random.uniform(1e6, 9e7)) },
      ];
    });
    const place = {
      latitude: degrees(89),
      longitude: degrees(179),
      depthKm: roundTo(random.uniform(-2, 600), 2),
    };
    return {
      id: String(100 + index),
      readings,
      origin: { ...bareOrigin({ timeUs, ...place }), rmsS: 0.12, erzKm: 1.5 },
      magnitudes: { ML: roundTo(random.uniform(0.1, 6), 2) },
    };
  });
}
