import { dirname, resolve } from 'node:path';
import type { Inbox } from '#campaign/inbox';
import type { SeismicEvent } from '#core/event';
import { distanceKm } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE } from '#core/reading';
import { Network } from '#core/station';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import { readControl } from '#formats/velest/control';
import { readCnv } from '#formats/velest/events';
import { problems } from '#formats/velest/messages';
import { readMod } from '#formats/velest/model';
import { readSta } from '#formats/velest/stations';
import type { InversionInput } from './engine/invert';

/** The run that a VELEST control file describes, from the files that it names in its folder. */
export async function loadVelestRun(
  inbox: Inbox,
  token: string,
  choices: ReadChoices,
): Promise<InversionInput & { warnings: Problem[] }> {
  const file = inbox.get(token);
  const control = readControl(await loadSource(file));
  const { neqs, dmax, vpvs, iusestacorr } = control.parameters;
  const beside = (name: string): ReturnType<typeof loadSource> =>
    loadSource(inbox.get(inbox.add(resolve(dirname(file.path), name))));
  const options = { ...choices, vpVs: choices.vpVs ?? vpvs };
  const sta = readSta(await beside(control.files.stations));
  const { layers, fixedVp, fixedVs, ...mod } = readMod(await beside(control.files.model), options);
  const cnv = readCnv(await beside(control.files.events), options);

  const network = new Network(sta.stations);
  const withinReach = (event: SeismicEvent): SeismicEvent => ({
    ...event,
    readings: event.readings.map((reading) => {
      const site = network.at(reading.station, reading.timeUs);
      return site && distanceKm(event.origin!, site) > dmax
        ? { ...reading, weightCode: UNUSED_WEIGHT_CODE }
        : reading;
    }),
  });
  const corrections = sta.stations.map(({ code, pDelayS = 0, sDelayS = 0 }) => ({
    station: code,
    pS: pDelayS,
    sS: sDelayS,
  }));
  const isTied = sta.hasTiedCorrections && control.settings.solveCorrections;
  return {
    stations: sta.stations.map((station) => ({ ...station, pDelayS: 0, sDelayS: 0 })),
    model: { layers, corrections: iusestacorr ? corrections : undefined },
    settings: { ...control.settings, referenceStation: sta.reference, fixedVp, fixedVs },
    events: cnv.events.slice(0, neqs).map(withinReach),
    warnings: [
      ...[control, sta, mod, cnv].flatMap(({ warnings }) => warnings),
      ...(isTied ? [problems.tiedCorrections] : []),
      ...(neqs === cnv.events.length ? [] : [problems.otherEventCount(neqs, cnv.events.length)]),
    ],
  };
}
