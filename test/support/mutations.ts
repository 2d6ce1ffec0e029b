import { Random } from '#core/random';

const TRAPS = [
  [0xff, 0xff, 0xff, 0x7f],
  [0x7f, 0xff, 0xff, 0xff],
  [0xff, 0xff, 0xff, 0xff],
  [0, 0, 0, 0],
  '99999999',
  '1e999',
  '-1',
  '\n',
];

/** Seeded damage: changed bytes, huge lengths, cuts, and pieces dropped or repeated. */
export function* mutations(bytes: Uint8Array, count: number, seed: number) {
  const random = new Random(seed);
  for (let made = 0; made < count; made++) {
    let copy = Buffer.from(bytes);
    for (let changes = random.choice([1, 1, 2, 6]); changes > 0; changes--) {
      // Headers come first, and matter most.
      const at = Math.floor(random.uniform() ** 3 * copy.length);
      const to = at + Math.floor(random.uniform(1, 200));
      const kind = random.uniform();
      if (kind < 0.4) copy[at] = random.uniform(0, 256);
      else if (kind < 0.75) Buffer.from(random.choice(TRAPS)).copy(copy, at);
      else if (kind < 0.85) copy = copy.subarray(0, Math.floor(random.uniform(0, copy.length)));
      else if (kind < 0.93) copy = Buffer.concat([copy.subarray(0, at), copy.subarray(to)]);
      else copy = Buffer.concat([copy.subarray(0, to), copy.subarray(at)]);
    }
    yield copy;
  }
}
