import type { Problem } from '#core/problem';
import { US_PER_S } from '#core/time';
import { codesOf, traceId, type Codes, type Trace } from '#core/trace';
import { problems } from './messages';

/** A binary file, and what its format could not hold. */
export type WrittenBytes = Readonly<{ bytes: Uint8Array; warnings: Problem[] }>;

/** Each code in ASCII, cut or padded to its width. */
export function fitCodes(id: string, widths: Readonly<Record<keyof Codes, number>>): Codes {
  const codes = codesOf(id.replace(/[^ -~]/g, '_'));
  const fit = (part: keyof Codes): string =>
    codes[part].padEnd(widths[part]).slice(0, widths[part]);
  return {
    network: fit('network'),
    station: fit('station'),
    location: fit('location'),
    channel: fit('channel'),
  };
}

/** What a reader would get differently from a file that holds these codes and this rate. */
export function lossesOf(
  trace: Trace,
  format: string,
  codes: Codes,
  storedRateHz: number,
): Problem[] {
  const { id, samples, samplingRateHz } = trace;
  const slipUs = Math.round(
    (samples.length - 1) * US_PER_S * Math.abs(1 / storedRateHz - 1 / samplingRateHz),
  );
  return [
    ...(traceId(codes) === id ? [] : [problems.codesShortened(id, traceId(codes), format)]),
    ...(slipUs === 0 ? [] : [problems.rateRounded(id, format, slipUs)]),
  ];
}
