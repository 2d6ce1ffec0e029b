import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { clamp } from '#core/statistics';
import { CODINGS, PLAIN_LAYOUT } from '#formats/cassette/layout';
import { readDump } from '#formats/cassette/read';

const PATTERNS = {
  bcd: [
    'YYDDDhhmmssff',
    'YYDDDhhmmss',
    'YYMMDDhhmmss',
    'YYYYMMDDhhmmssff',
    'DDDhhmmssfff',
    'YYYYDDDhhmmssfff',
    'YYMMDDhhmmssff',
  ],
  text: [
    'YY DDD hh:mm:ss.ff',
    'YYYY-MM-DD hh:mm:ss.fff',
    'YYMMDDhhmmss',
    'DD/MM/YY hh:mm:ss',
    'YYDDDhhmmssff',
    'DDD:hh:mm:ss.f',
  ],
};
const TITLE = 'MADE-UP TAPE 07, STATION CALE, PLAYED BACK TWICE. ';

const whole = (random, low, high) => Math.floor(random.uniform(low, high + 1));

function randomWords(random) {
  const wordBits = random.choice([8, 12, 12, 16, 16, 16, 16, 24, 32]);
  const gainBits = wordBits > 12 && random.uniform() < 0.4 ? whole(random, 1, 4) : 0;
  const widths = [12, 14, 16, 20, 24].filter((bits) => bits + gainBits <= wordBits);
  const valueBits =
    widths.length > 0 && (gainBits > 0 || random.uniform() < 0.3)
      ? random.choice(widths)
      : wordBits;
  const spare = wordBits - valueBits - gainBits;
  const [isGainLow, lift] = [random.uniform() < 0.35, random.choice([0, 0, spare])];
  const ratio = random.choice(gainBits > 2 ? [2] : [2, 4, 4, 8, 10]);
  const factors = Array.from({ length: gainBits && 2 ** gainBits }, (_, code) => ratio ** code);
  return {
    wordBits,
    isBigEndian: random.uniform() < 0.5,
    coding: random.choice(CODINGS),
    valueBits,
    valueShift: lift + (isGainLow ? gainBits : 0),
    gainBits,
    gainShift: isGainLow ? 0 : Math.min(31, lift + valueBits),
    gainFactors: random.uniform() < 0.2 ? factors.reverse() : factors,
  };
}

function randomLayout(random) {
  const channels = Array.from(
    { length: random.choice([1, 2, 3, 3, 3, 3, 4, 6]) },
    (_, at) => `C${at}`,
  );
  if (random.uniform() < 0.12) channels.splice(random.choice([0, channels.length]), 0, '-');
  const common = {
    ...PLAIN_LAYOUT,
    channels,
    samplingRateHz: random.choice([50, 100, 100, 125, 200]),
  };
  const frames = random.choice([50, 100, 128, 200, 250, 256, 500, whole(random, 40, 600)]);
  if (random.uniform() < 0.1) {
    const stampPattern = random.choice(['', ...PATTERNS.text]);
    return {
      frames,
      layout: { ...common, kind: 'text', stampPattern, headerLines: whole(random, 0, 5) },
    };
  }
  const words = randomWords(random);
  const fileHeaderBytes = random.choice([0, 0, 32, 64, 256, 512, whole(random, 1, 700)]);
  if (random.uniform() < 0.12) return { frames, layout: { ...common, ...words, fileHeaderBytes } };
  const stampCoding = random.choice(['none', 'bcd', 'bcd', 'bcd', 'text', 'seconds']);
  const stampPattern = random.choice(PATTERNS[stampCoding] ?? ['']);
  const stampBytes =
    { none: 0, seconds: 4, text: stampPattern.length }[stampCoding] ??
    Math.ceil(stampPattern.length / 2);
  const stampOffsetBytes = random.choice([0, 0, 2, 4, whole(random, 1, 12)]);
  const blockHeaderBytes =
    stampOffsetBytes + stampBytes + random.choice([0, 0, 2, whole(random, 1, 24)]);
  const blockTrailerBytes = random.choice([0, 0, 0, 2, 4, whole(random, 1, 16)]);
  const dataBytes = Math.ceil((frames * channels.length * words.wordBits) / 8);
  const blocks = {
    blockBytes: blockHeaderBytes + dataBytes + blockTrailerBytes,
    blockHeaderBytes,
    blockTrailerBytes,
    isInterleaved: channels.includes('-') || random.uniform() < 0.7,
  };
  const stamp = { stampCoding, stampPattern, stampOffsetBytes };
  return { frames, layout: { ...common, ...words, fileHeaderBytes, ...blocks, ...stamp } };
}

/** Coloured noise, and an earthquake that rings at its own frequency and decays. */
function shaking(random, count, onset) {
  const [turn, damping] = [random.uniform(0.15, 1.2), random.uniform(0.8, 0.96)];
  const [colour, quiet] = [random.uniform(0, 0.95), 10 ** random.uniform(-2.7, -1.3)];
  let [noise, last, before] = [0, 0, 0];
  return new Float64Array(count).map((_, at) => {
    const push = at < onset ? 0 : Math.exp((-6 * (at - onset)) / count) * random.normal();
    [last, before] = [2 * damping * Math.cos(turn) * last - damping ** 2 * before + push, last];
    return last + (noise = colour * noise + 8 * quiet * random.normal());
  });
}

function stampText(pattern, timeMs) {
  const date = new Date(timeMs);
  const ordinal = 1 + Math.floor((timeMs - Date.UTC(date.getUTCFullYear(), 0)) / 86_400_000);
  const fields = {
    Y: date.getUTCFullYear(),
    M: date.getUTCMonth() + 1,
    D: pattern.includes('M') ? date.getUTCDate() : ordinal,
    h: date.getUTCHours(),
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
  };
  return pattern.replace(/([YMDhmsf])\1*/g, (run, letter) =>
    letter === 'f'
      ? String(date.getUTCMilliseconds()).padStart(3, '0').slice(0, run.length)
      : String(fields[letter]).padStart(run.length, '0').slice(-run.length),
  );
}

function wordOf(value, { valueBits, valueShift, gainShift, gainFactors, coding }) {
  const half = 2 ** (valueBits - 1);
  const rising = gainFactors.toSorted((one, other) => one - other);
  const factor = rising.find((one) => Math.abs(value) < half * one) ?? rising.at(-1) ?? 1;
  const count = clamp(Math.round(value / factor), 1 - half, half - 1);
  const negative = coding === 'signMagnitude' ? half - count : 2 * half + count;
  const field = coding === 'offsetBinary' ? count + half : count < 0 ? negative : count;
  return field * 2 ** valueShift + Math.max(0, gainFactors.indexOf(factor)) * 2 ** gainShift;
}

function packed(words, { wordBits, isBigEndian }) {
  const digits = words.map((word) => word.toString(16).padStart(wordBits / 4, '0'));
  if ((digits.length * wordBits) % 8 !== 0) digits.push('0');
  if (isBigEndian) return Buffer.from(digits.join(''), 'hex');
  return Buffer.from(digits.reverse().join(''), 'hex').reverse();
}

/** Padding, a constant pattern, bytes that differ each time, or a constant with a count of blocks. */
function filler(random, length) {
  const kind = random.choice(['zeros', 'ones', 'constant', 'constant', 'junk', 'count']);
  const junk = () => Buffer.alloc(length).map(() => random.uniform(0, 256));
  const constant = { zeros: Buffer.alloc(length), ones: Buffer.alloc(length, 255) }[kind] ?? junk();
  return (block) => {
    const bytes = kind === 'junk' ? junk() : Buffer.from(constant);
    if (kind === 'count' && length >= 2) bytes.writeUint16BE(block, length - 2);
    return bytes;
  };
}

/**
 * A dump in a random layout that the editor can describe. Its samples are made up, or cut from
 * `records`, which are sensors' channels.
 */
export function madeUpDump(seed, records = null, { triggers = null } = {}) {
  const random = new Random(seed);
  const { layout, frames } = randomLayout(random);
  const { channels, samplingRateHz, stampCoding, stampPattern, valueBits, gainFactors } = layout;
  const count = frames * Math.ceil(random.uniform(1500, 3000) / frames);
  const reach = 2 ** (Math.min(valueBits, 24) - 1);
  const peak =
    gainFactors.length > 0
      ? reach * Math.min(256, Math.max(...gainFactors)) * random.uniform(0.6, 1)
      : Math.max(100, reach * 10 ** random.uniform(-1.5, 0));
  const levels = channels.map(() =>
    random.choice([0, 0, random.normal(0, Math.min(reach / 50, 100))]),
  );
  const [header, trailer] = [layout.blockHeaderBytes, layout.blockTrailerBytes].map((bytes) =>
    filler(random, bytes),
  );
  const [isCounting, separator] = [random.uniform() < 0.5, random.choice([' ', ',', '\t', ';'])];
  const title = random.choice([
    Buffer.from(TITLE),
    Buffer.from(TITLE.padEnd(700)),
    Buffer.alloc(1),
    filler(random, 700)(0),
  ]);
  const parts = [
    layout.kind === 'text'
      ? Buffer.from(`${TITLE}\n`.repeat(layout.headerLines))
      : Buffer.alloc(layout.fileHeaderBytes, title),
  ];
  let timeMs = Date.UTC(whole(random, 1978, 1995), 0, whole(random, 1, 330));
  const stream = [];
  for (let trigger = triggers ?? whole(random, 2, 6), block = 0; trigger > 0; trigger--) {
    timeMs += 10 * whole(random, 60_000, 6_000_000);
    const onset = whole(random, 200, 600);
    const sensor = records && random.choice(records);
    const from =
      sensor && whole(random, 0, Math.max(0, Math.min(...sensor.map((one) => one.length)) - count));
    const motion = channels.map((_, at) => {
      if (!sensor) return shaking(random, count, onset);
      const own = (at < 3 ? sensor : random.choice(records))[at % 3];
      const cut = new Float64Array(count).map((_, frame) => own[(from + frame) % own.length]);
      const level = cut.reduce((total, value) => total + value / count, 0);
      return cut.map((value) => value - level);
    });
    const scale =
      peak /
      Math.max(
        ...motion.map((one) => one.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-9)),
      );
    for (let first = 0; first < count; first += frames, block++) {
      const columns = channels.map((name, at) =>
        Array.from({ length: frames }, (_, frame) => {
          if (name === '-') return isCounting ? (block * frames + frame) % 256 : 0xa5;
          const value = scale * motion[at][first + frame] + levels[at];
          return layout.kind === 'text' ? Math.round(value) : wordOf(value, layout);
        }),
      );
      const rows = columns[0].map((_, frame) => columns.map((column) => column[frame]));
      const stampMs = timeMs + (1000 * first) / samplingRateHz;
      const stamp = stampText(stampPattern, stampMs);
      if (layout.kind === 'text') {
        const lines = [...(stamp ? [stamp] : []), ...rows.map((row) => row.join(separator))];
        parts.push(Buffer.from(`${lines.join('\n')}\n`));
      } else if (layout.blockBytes === null) stream.push(...rows.flat());
      else {
        const [head, at] = [header(block), layout.stampOffsetBytes];
        if (stampCoding === 'text') head.write(stamp, at);
        if (stampCoding === 'bcd')
          head.write(stamp.length % 2 === 0 ? stamp : `${stamp}0`, at, 'hex');
        if (stampCoding === 'seconds')
          head[layout.isBigEndian ? 'writeUint32BE' : 'writeUint32LE'](
            Math.floor(stampMs / 1000),
            at,
          );
        parts.push(
          head,
          packed((layout.isInterleaved ? rows : columns).flat(), layout),
          trailer(block),
        );
      }
    }
  }
  const year = new Date(timeMs).getUTCFullYear();
  return { layout, year, bytes: Buffer.concat([...parts, packed(stream, layout)]) };
}

/**
 * How a layout's reading differs from the truth's, or null: every sample of every channel in its
 * order, and where there are stamps the triggers, their starts and the rate.
 */
export function differenceFrom({ layout, year, bytes }, proposed) {
  const read = (one) =>
    attempt(() => readDump({ name: 'dump', bytes }, one, { station: 'CALE', year, startUs: null }))
      .value?.triggers;
  const [truth, found] = [read(layout), proposed && read(proposed)];
  if (!found) return 'no reading';
  const [wanted, given] = [truth, found].map((triggers) =>
    triggers.flatMap(({ traces }) => traces),
  );
  if (truth.length !== found.length || truth[0].isTimed !== found[0].isTimed) return 'triggers';
  if (wanted.length !== given.length) return 'channels';
  const bytesOf = ({ samples }) => Buffer.from(Float64Array.from(samples).buffer);
  if (wanted.some((trace, at) => !bytesOf(trace).equals(bytesOf(given[at])))) return 'samples';
  const isTimedAlike = (trace, at) =>
    trace.startUs === given[at].startUs && trace.samplingRateHz === given[at].samplingRateHz;
  return !truth[0].isTimed || wanted.every(isTimedAlike) ? null : 'times';
}
