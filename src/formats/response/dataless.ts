import type { Findings } from '../waveform/findings';
import {
  CHANNEL,
  number,
  REFERENCE,
  responsesOfEpochs,
  STATION,
  word,
  type Blockette,
  type Epoch,
} from './blockettes';
import { siteEpoch, type Inventory } from './inventory';
import { problems } from './messages';
import { referencesIn, unpack } from './seed-fields';
import { DAMAGE, packedBlockettes } from './seed-volume';

const [ABBREVIATION, UNIT] = [33, 34];
const FIR_TYPES = [41, 61];
const [FIR_COUNT, FIR_TERMS] = [8, 9];
/** Far more than any instrument has. References could otherwise make much work of a small file. */
const [MAX_BLOCKETTES, MAX_TERMS] = [200, 20_000];

/** The stations and responses in the control headers of a SEED volume, dataless or full. */
export function readDataless(bytes: Uint8Array, findings: Findings): Inventory {
  const volume = new Volume();
  for (const { type, body, offset } of packedBlockettes(bytes)) {
    if (type === DAMAGE) {
      findings.warn(problems.damagedVolume(offset));
      volume.lose();
    } else if (type === REFERENCE) volume.refer(body);
    else volume.add(unpack(type, body, volume.units));
  }
  return {
    sites: [...volume.stations].map(([station, epochs]) =>
      siteEpoch(
        [word(station, 16), word(station, 3)],
        [4, 5, 6].map((field) => number(station, field)),
        [word(station, 13), word(station, 14)],
        epochs.map(({ channel }) => number(channel, 13)),
      ),
    ),
    responses: () => responsesOfEpochs([...volume.stations.values()].flat(), findings),
  };
}

/** Gathers blockettes, in the order in which they come, under their station and channel. */
class Volume {
  readonly units = new Map<number, string>();
  readonly stations = new Map<Blockette, Epoch[]>();
  private readonly abbreviations = new Map<number, string>();
  private readonly dictionary = new Map<number, Blockette[]>();
  private station?: Blockette;
  private epoch?: Epoch;

  add(blockette: Blockette | null): void {
    if (!blockette) return;
    const { type, fields } = blockette;
    const key = number(blockette, 3);
    if (type === UNIT) this.units.set(key, fields.get(4)![0].replaceAll(' ', ''));
    else if (type === ABBREVIATION) this.abbreviations.set(key, fields.get(4)![0]);
    else if (type < STATION) {
      const entry = this.dictionary.get(key) ?? [];
      if (entry.length < MAX_BLOCKETTES) append(entry, blockette);
      this.dictionary.set(key, entry);
    } else if (type === STATION) {
      [this.station, this.epoch] = [blockette, undefined];
      this.stations.set(blockette, []);
    } else if (type === CHANNEL && this.station) {
      const sensor = this.abbreviations.get(number(blockette, 6));
      this.epoch = { station: this.station, channel: blockette, rest: [], sensor };
      this.stations.get(this.station)!.push(this.epoch);
    } else this.addStage([blockette]);
  }

  refer(body: string): void {
    for (const { stage, keys } of referencesIn(body) ?? this.spoil()) {
      const heading = { type: REFERENCE, fields: new Map([[4, [stage]]]) };
      this.addStage([heading, ...keys.flatMap((key) => this.dictionary.get(key) ?? this.spoil())]);
    }
  }

  /** What follows damage may be another station's, so it waits for the next that is named. */
  lose(): void {
    this.spoil();
    [this.station, this.epoch] = [undefined, undefined];
  }

  private spoil(): never[] {
    if (this.epoch) this.epoch.isDamaged = true;
    return [];
  }

  private addStage(blockettes: readonly Blockette[]): void {
    if (!this.epoch) return;
    if (this.epoch.rest.length + blockettes.length > MAX_BLOCKETTES) this.spoil();
    else for (const blockette of blockettes) append(this.epoch.rest, blockette);
  }
}

/**
 * A FIR filter too long for one blockette goes on in the next, and is mirrored only when whole.
 * Some writers count the terms of each piece, and others those of the whole in every piece.
 */
function append(list: Blockette[], next: Blockette): void {
  const last = list.at(-1);
  const isPiece =
    last?.type === next.type && FIR_TYPES.includes(next.type) && word(last, 3) === word(next, 3);
  if (!isPiece) return void list.push(next);
  const [before, after] = [last, next].map(({ fields }) => fields.get(FIR_TERMS)!);
  const declared = number(last, FIR_COUNT);
  const count = declared > before.length ? declared : declared + number(next, FIR_COUNT);
  const fields = new Map(last.fields)
    .set(FIR_COUNT, [String(count)])
    .set(FIR_TERMS, before.length < MAX_TERMS ? before.concat(after) : before);
  list[list.length - 1] = { type: next.type, fields };
}
