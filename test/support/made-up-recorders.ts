import { formatIso, toCalendar } from '#core/time';
import { encodeSteim2 } from '#formats/waveform/miniseed/steim';

// Files as each recorder's specification lays them out, around made-up samples.

const digits = (value, width) => String(value).padStart(width, '0');

function clockOf(timeUs) {
  const { year, month, day, hour, minute, second } = toCalendar(timeUs);
  const ordinal = 1 + (Date.UTC(year, month - 1, day) - Date.UTC(year, 0)) / 86_400_000;
  return { year, ordinal, hour, minute, second };
}

/** A buffer with numbers put at offsets: `{ offset: [bytes, value] }`, or a string. */
function record(length, fields, isLittle = false) {
  const bytes = Buffer.alloc(length);
  for (const [offset, field] of Object.entries(fields)) {
    if (typeof field === 'string') bytes.write(field, Number(offset), 'latin1');
    else put(bytes, Number(offset), field[0], field[1], isLittle);
  }
  return bytes;
}

function put(bytes, offset, width, value, isLittle = false) {
  for (let byte = 0; byte < width; byte++)
    bytes[offset + (isLittle ? byte : width - 1 - byte)] = value >> (8 * byte);
}

function words(samples, width, isLittle = false) {
  const bytes = Buffer.alloc(samples.length * width);
  samples.forEach((value, at) => put(bytes, at * width, width, value, isLittle));
  return bytes;
}

function floats(samples, isLittle) {
  const bytes = Buffer.from(Float32Array.from(samples).buffer);
  return isLittle ? bytes : bytes.swap32();
}

function ibmFloats(samples, isLittle) {
  const encoded = samples.map((value) => {
    const places = Math.abs(value).toString(16).length;
    return ((value < 0 ? 192 : 64) + places) * 2 ** 24 + Math.abs(value) * 16 ** (6 - places);
  });
  return words(encoded, 4, isLittle);
}

function differencesOf(samples) {
  return samples.map((value, at) => (at === 0 ? 0 : value - samples[at - 1]));
}

function inPieces({ samples, startUs, samplingRateHz }, size, make) {
  return Array.from({ length: Math.ceil(samples.length / size) }, (_, index) =>
    make(
      samples.subarray(index * size, (index + 1) * size),
      startUs + Math.round((1e6 * index * size) / samplingRateHz),
    ),
  );
}

/** One difference in each word, which is valid though it saves nothing. */
function steim1Frames(samples) {
  const frames = record(960, { 4: [4, samples[0]], 8: [4, samples.at(-1)] });
  differencesOf(samples).forEach((difference, index) => {
    const [frame, word] = [64 * Math.floor((index + 2) / 15), 1 + ((index + 2) % 15)];
    put(frames, frame + 4 * word, 4, difference);
    put(frames, frame, 4, frames.readInt32BE(frame) | (3 << (30 - 2 * word)));
  });
  return frames;
}

/** The header, each packet of data, and the trailer. */
export function reftekPackets(trace, { format = 'C2', input = 0, code = 'EHZ' } = {}) {
  const packet = (type, timeUs, count, fields) => {
    const { year, ordinal, hour, minute, second } = clockOf(timeUs);
    const bytes = record(1024, { 0: type, ...fields });
    const time = `${digits(ordinal, 3)}${digits(hour, 2)}${digits(minute, 2)}${digits(Math.round(1000 * second), 5)}`;
    const tail = `${digits(input, 2)}${digits(count, 4)}00${format}`;
    bytes.write(`01${digits(year % 100, 2)}9ABC${time}10240000000700${tail}`, 2, 'hex');
    return bytes;
  };
  const header = (type) =>
    packet(type, trace.startUs, 0, {
      57: '20 CALE',
      88: String(trace.samplingRateHz),
      [464 + 4 * input]: code,
      918: 'S 1230.000W07715.000+00120',
    });
  const data = inPieces(trace, 200, (samples, timeUs) => {
    const bytes = packet('DT', timeUs, samples.length, {});
    if (/C[01]/.test(format)) steim1Frames(samples).copy(bytes, 64);
    else if (format[0] !== 'C') words(samples, format === '16' ? 2 : 4).copy(bytes, 24);
    else encodeSteim2(samples, 0, new DataView(bytes.buffer, bytes.byteOffset + 64, 960));
    return bytes;
  });
  return [header('EH'), ...data, header('ET')];
}

export function gcfBlocks(trace, { width = 2, stream = 'CALEZ2', rateCode = 100, part = 0 } = {}) {
  return inPieces(trace, 200, (samples, timeUs) => {
    const seconds = Math.floor((timeUs - Date.UTC(1989, 10, 17) * 1000) / 1e6);
    const block = record(1024, {
      4: [4, parseInt(stream, 36)],
      8: [4, (Math.floor(seconds / 86_400) << 17) | (seconds % 86_400)],
      13: [1, rateCode],
      14: [1, ((part & 15) << 4) | ((part >> 4) << 3) | (4 / width)],
      15: [1, (samples.length * width) / 4],
      16: [4, samples[0]],
      [20 + samples.length * width]: [4, samples.at(-1)],
    });
    words(differencesOf(samples), width).copy(block, 20);
    return block;
  });
}

/** Each input gets the trace plus its own number. `inputs` maps that to a name, altitude and azimuth. */
export function evtFile(
  trace,
  { width = 3, isLittle = false, size = 2040, inputs = { 0: ['Z', 0, 0] } } = {},
) {
  const tagged = (type, head, data = Buffer.alloc(0)) => {
    const total = [head, data].reduce((sum, part) => part.reduce((a, b) => a + b, sum), 0);
    const fields = { 4: [4, type], 8: [2, head.length], 10: [2, data.length], 14: [2, total] };
    return Buffer.concat([
      record(16, { 0: 'K', 1: [1, +!isLittle], ...fields }, isLittle),
      head,
      data,
    ]);
  };
  const [scans, station, first] = size === 2040 ? [0x240, 0x250, 0x2c8] : [0x318, 0x328, 0x3a0];
  const header = { 0: 'KMI', 0x38: [1, 3], [scans]: [4, trace.samples.length], [station]: 'CALE' };
  const numbers = Object.keys(inputs).map(Number);
  for (const input of numbers) {
    const [at, [name, altitude, azimuth]] = [first + 76 * input, inputs[input]];
    Object.assign(header, { [at]: name, [at + 14]: [2, altitude], [at + 16]: [2, azimuth] });
  }
  const inUse = numbers.reduce((bits, input) => bits | (1 << input), 0);
  const frames = inPieces(trace, trace.samplingRateHz / 10, (samples, timeUs) => {
    const ms = timeUs / 1000 - Date.UTC(1980, 0);
    const fields = {
      6: [4, Math.floor(ms / 1000)],
      10: [2, inUse],
      12: [2, trace.samplingRateHz],
      14: [1, (width - 1) << 6],
      16: [2, ms % 1000],
      18: [1, inUse >> 16],
    };
    const scanned = [...samples].flatMap((value) => numbers.map((input) => value + input));
    return tagged(2, record(32, fields, isLittle), words(scanned, width, isLittle));
  });
  return Buffer.concat([tagged(1, record(size, header, isLittle)), ...frames]);
}

/** A width of 0 is half a byte. */
export function winSeconds(trace, { width = 2, isWin32 = false } = {}) {
  const seconds = inPieces(trace, trace.samplingRateHz, (samples, timeUs) => {
    const steps = differencesOf(samples).subarray(1);
    const packed = new Uint8Array(samples.length >> 1).map(
      (_, at) => (steps[2 * at] << 4) | (steps[2 * at + 1] & 15),
    );
    const channel = Buffer.concat([
      Buffer.from(isWin32 ? '0103a10e' : 'a10e', 'hex'),
      record(6, { 0: [2, (width << 12) | samples.length], 2: [4, samples[0]] }),
      width === 0 ? packed : words(steps, width),
    ]);
    const time = formatIso(timeUs, 0).replace(/\D/g, '');
    const head = isWin32
      ? record(16, { 8: [4, 10], 12: [4, channel.length] })
      : record(10, { 0: [4, 10 + channel.length] });
    head.write(isWin32 ? time : time.slice(2), isWin32 ? 0 : 4, 'hex');
    return Buffer.concat([head, channel]);
  });
  return isWin32 ? [Buffer.alloc(4), ...seconds] : seconds;
}

function segyTraceHeader({ samples, startUs, samplingRateHz }, more, isLittle) {
  const { year, ordinal, hour, minute, second } = clockOf(startUs);
  const clock = [year, ordinal, hour, minute, second].map((value, at) => [
    156 + 2 * at,
    [2, value],
  ]);
  const fields = {
    12: [4, 1],
    28: [2, 12],
    114: [2, samples.length],
    116: [2, 1e6 / samplingRateHz],
  };
  return record(240, { ...fields, ...Object.fromEntries(clock), ...more }, isLittle);
}

/** Without `hasReel` it is Seismic Unix's file. */
export function segyFile(
  trace,
  { format = 2, isLittle = false, hasReel = true, moreTexts = 0, size = 60_000, fields = {} } = {},
) {
  const encode = { 1: ibmFloats, 5: floats }[format];
  const traces = inPieces(trace, size, (samples, startUs) => [
    segyTraceHeader({ ...trace, samples, startUs }, fields, isLittle),
    encode?.(samples, isLittle) ?? words(samples, { 2: 4, 3: 2, 7: 3, 8: 1 }[format], isLittle),
  ]);
  const numbers = {
    16: [2, 10_000],
    20: [2, 600],
    24: [2, format],
    300: [1, 1],
    304: [2, moreTexts],
  };
  const text = (count) => Buffer.alloc(3200 * count, 0x40);
  const reel = hasReel ? [text(1), record(400, numbers, isLittle), text(moreTexts)] : [];
  return Buffer.concat([...reel, ...traces.flat()]);
}

export function passcalFile(trace, { width = 4, isLittle = false, code = 'EHZ' } = {}) {
  const fields = {
    114: [2, Math.min(32_767, trace.samples.length)],
    116: [2, 1],
    180: 'CALE',
    194: code,
    200: [4, 1e6 / trace.samplingRateHz],
    204: [2, +(width === 4)],
    206: [2, (trace.startUs / 1000) % 1000],
    228: [4, trace.samples.length],
  };
  const header = segyTraceHeader(trace, fields, isLittle);
  return Buffer.concat([header, words(trace.samples, width, isLittle)]);
}

export function seg2File(
  { samples, samplingRateHz },
  { format = 2, isLittle = true, general = [], own = [], copies = 1, data = null } = {},
) {
  const strings = (lines) =>
    Buffer.concat([
      ...lines.map((line) =>
        record(line.length + 3, { 0: [2, line.length + 3], 2: line }, isLittle),
      ),
      Buffer.alloc(2),
    ]);
  const fileStrings = strings([
    'ACQUISITION_DATE 19/SEP/2005',
    'ACQUISITION_TIME 13:17:47',
    ...general,
  ]);
  const traceStrings = strings([
    'CHANNEL_NUMBER 7',
    `SAMPLE_INTERVAL ${1 / samplingRateHz}`,
    ...own,
  ]);
  const body =
    data ?? (format === 4 ? floats(samples, isLittle) : words(samples, 2 * format, isLittle));
  const head = { 0: [2, 0x3a55], 2: [2, 1], 4: [2, 4 * copies], 6: [2, copies], 8: [1, 1] };
  const descriptor = {
    0: [2, 0x4422],
    2: [2, 32 + traceStrings.length],
    4: [4, body.length],
    8: [4, samples.length],
    12: [1, format],
  };
  return Buffer.concat([
    record(32, head, isLittle),
    words(Array(copies).fill(32 + 4 * copies + fileStrings.length), 4, isLittle),
    fileStrings,
    record(32, descriptor, isLittle),
    traceStrings,
    body,
  ]);
}
