import type { Response } from '#core/response';
import { splitLines } from '../text/decode';
import type { Findings } from '../waveform/findings';
import { CHANNEL, responsesOfEpochs, STATION, type Blockette, type Epoch } from './blockettes';

const FIELD = /^\s*B(\d{3})F(\d\d)(?:-\d\d)?\s+(.*)/i;

export function isResp(head: string): boolean {
  return /^[ \t]*B050F03\s/im.test(head) && /^[ \t]*B052F\d\d\s/im.test(head);
}

/** The text that rdseed and evalresp use for SEED's response blockettes. */
export function readResp(content: string, findings: Findings): Response[] {
  return responsesOfEpochs(epochsOf(splitLines(content)), findings);
}

function epochsOf(lines: readonly string[]): Epoch[] {
  const epochs: Epoch[] = [];
  let station: Blockette = { type: STATION, fields: new Map() };
  let current: Blockette | undefined;
  lines.forEach((line, index) => {
    const match = FIELD.exec(line);
    if (!match) return;
    const [type, field, rest] = [Number(match[1]), Number(match[2]), match[3]];
    const isRow = !/^[a-z]/i.test(rest);
    if (current?.type !== type || (!isRow && current.fields.has(field))) {
      current = { type, fields: new Map() };
      if (type === STATION) station = current;
      else if (type === CHANNEL)
        epochs.push({ line: index + 1, station, channel: current, rest: [] });
      else epochs.at(-1)?.rest.push(current);
    }
    const values = current.fields.get(field) ?? [];
    values.push(rest.slice(isRow ? 0 : rest.indexOf(':') + 1).trim());
    current.fields.set(field, values);
  });
  return epochs;
}
