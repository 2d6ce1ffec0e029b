import { problems as fitProblems } from '#campaign/coda-decay/method/messages';
import type { Standing } from '#campaign/event-records/measurement';
import { rejectedRows, type LeftOutRow } from '#campaign/event-records/results';
import { attempt, type Problem } from '#core/problem';
import type { Campaign } from '#store/campaign';
import { envelopes, sheets, type Envelope } from '#studies/paper/collections';
import { countedEnvelopes, displacedEnvelopes } from '#studies/paper/envelopes/twins';
import { problems as paperProblems } from '#studies/paper/messages';
import { fitEnvelope } from '#studies/paper/method/hand-envelope/envelope-fits';
import { tablePaths, type CodaResults } from './collections';
import { problems } from './messages';
import { eventNameOf, type StudyPath } from './method/study';
import { gatherPaths } from './paths';
import { codaSettings, codaStandings } from './results';

/** All that stays out of the study, and every cut window, with its reason. */
export function codaLeftOut(campaign: Campaign): LeftOutRow[] {
  const events = codaStandings(campaign);
  return [
    ...pathsLeftOut(campaign, events),
    ...envelopesLeftOut(campaign),
    ...recordsLeftOut(events),
  ];
}

function pathsLeftOut(campaign: Campaign, events: readonly Standing<CodaResults>[]): LeftOutRow[] {
  const { method } = codaSettings(campaign);
  const { paths, copies } = gatherPaths(campaign, events, method);
  const rowOf = (path: StudyPath, problem: Problem): LeftOutRow => ({
    eventId: eventNameOf(path),
    id: path.station,
    part: '',
    problem,
  });
  return [
    ...paths
      .filter(({ isExcluded }) => isExcluded)
      .map((path) =>
        rowOf(path, path.isStationExcluded ? problems.stationExcluded : problems.pathExcluded),
      ),
    ...copies.map((path) => rowOf(path, problems.copy)),
    ...campaign
      .all(tablePaths)
      .filter((one) => one.method !== method)
      .map((one) => ({
        eventId: one.event,
        id: one.station,
        part: '',
        problem: problems.otherMethod(one.method),
      })),
  ];
}

function envelopesLeftOut(campaign: Campaign): LeftOutRow[] {
  const settings = codaSettings(campaign);
  const rowOf = ({ eventId, sheetId }: Envelope, problem: Problem, part = ''): LeftOutRow => {
    const { station, name } = campaign.get(sheets, sheetId);
    return { eventId: eventId ?? '', id: station ?? name, part, problem };
  };
  const displaced = [...campaign.derived(displacedEnvelopes).keys()].map((id) =>
    rowOf(campaign.get(envelopes, id), paperProblems.displacedEnvelope),
  );
  // An envelope stores only the fits that succeeded, so the reasons are found again.
  const refused = countedEnvelopes(campaign).flatMap((envelope) => {
    const { recording } = campaign.get(sheets, envelope.sheetId);
    return (attempt(() => fitEnvelope(envelope, recording, settings)).value ?? []).flatMap(
      ({ method, windowS, fit }) =>
        method === settings.method && fit.problem
          ? rowOf(envelope, fit.problem, `${windowS} s`)
          : [],
    );
  });
  return [...displaced, ...refused];
}

function recordsLeftOut(events: readonly Standing<CodaResults>[]): LeftOutRow[] {
  return events.flatMap((event) => [
    ...rejectedRows(event),
    ...(event.results?.records ?? [])
      .flatMap(({ sensor, refusals, measurements, notes }) => [
        ...refusals,
        ...notes
          .filter(({ code }) => code === 'spike' || code === 'repeated-reading')
          .map((problem) => ({ id: sensor, frequencyHz: null, windowS: null, problem })),
        ...measurements.flatMap((each) =>
          each.cuts.map((cut) => ({ ...each, problem: fitProblems.cutShort(cut) })),
        ),
      ])
      .map(({ id, frequencyHz, windowS, problem }) => ({
        eventId: event.id,
        id,
        part: frequencyHz === null ? '' : `${Number(frequencyHz.toPrecision(3))} Hz, ${windowS} s`,
        problem,
      })),
  ]);
}
