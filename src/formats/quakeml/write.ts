import type { SeismicEvent } from '#core/event';
import type { Origin } from '#core/origin';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { formatIso, type TimeUs } from '#core/time';
import { channelCodes, codeInUse, nameOf, weightOfCode } from '../bulletin/readings';
import { magnitudesOf, stationName } from '../bulletin/writing';
import type { Written } from '../text/source';
import { element, textElement, XML_DECLARATION } from '../text/xml-writer';
import { DETAILS, NAMESPACE, originDetailsSchema, pickDetailsSchema } from './details';
import { mechanismElement } from './mechanism';
import { evaluationElements, FALSE_EVENT_TYPE } from './status';
import { KM_PER_DEG, M_PER_KM, NM_PER_M, tidy } from './values';

const ROOT = 'smi:local/sootline';
const NAME_WIDTH = 8;
const SCALE_NAMES = { Mw: 'Mw', ML: 'ML', Mc: 'Md', M: 'M' };
/** Those of QuakeML's closed list that a campaign's own types are likely to match. */
const STANDARD_TYPES =
  /^(earthquake|explosion|quarry blast|landslide|volcanic eruption|ice quake|other event)$/;

/** QuakeML 1.2. It loses nothing, since what it has no place for goes in Sootline's namespace. */
export function writeQuakeMl(events: readonly SeismicEvent[]): Written {
  const list = events.map((event) => `\n${eventElement(event)}`);
  const root = element(
    'q:quakeml',
    [element('eventParameters', [...list, '\n'], { publicID: `${ROOT}/catalogue` })],
    {
      xmlns: 'http://quakeml.org/xmlns/bed/1.2',
      'xmlns:q': 'http://quakeml.org/xmlns/quakeml/1.2',
      'xmlns:s': NAMESPACE,
    },
  );
  return { content: `${XML_DECLARATION}${root}\n`, warnings: [] };
}

function details(value: object): string {
  return textElement(`s:${DETAILS}`, JSON.stringify(value));
}

function quantity(
  name: string,
  value: string | number | undefined,
  uncertainty?: number | null,
): string {
  if (value === undefined) return '';
  return element(name, [textElement('value', value), textElement('uncertainty', uncertainty)]);
}

function instant(timeUs: TimeUs, uncertaintyS?: number | null): string {
  return quantity('time', formatIso(timeUs, 6), uncertaintyS);
}

function eventElement(event: SeismicEvent): string {
  const { id, origin, readings, holds, extra, status, mechanism, magnitudes = {} } = event;
  // A public id has few characters to choose from.
  const base = `${ROOT}/event/${id.replace(/[^A-Za-z\d._-]/gu, (sign) => `~${sign.codePointAt(0)!.toString(16)}~`)}`;
  const type = extra?.type?.toLowerCase() ?? '';
  const sizes = magnitudesOf(event).map(([scale, value]) => ({
    scale,
    value,
    isLocators: scale === 'Mc' && origin?.durationMagnitude === value,
  }));
  if (magnitudes.Mc !== undefined && sizes.at(-1)!.isLocators)
    sizes.push({ scale: 'Mc', value: magnitudes.Mc, isLocators: false });
  return element(
    'event',
    [
      origin ? textElement('preferredOriginID', `${base}/origin`) : '',
      sizes.length > 0 ? textElement('preferredMagnitudeID', `${base}/magnitude/1`) : '',
      mechanism ? textElement('preferredFocalMechanismID', `${base}/mechanism`) : '',
      textElement(
        'type',
        status === 'rejected' ? FALSE_EVENT_TYPE : STANDARD_TYPES.exec(type)?.[0],
      ),
      origin ? originElement(origin, event, base) : '',
      ...sizes.map(({ scale, value, isLocators }, index) =>
        element(
          'magnitude',
          [
            quantity('mag', value),
            textElement('type', SCALE_NAMES[scale]),
            isLocators ? details({ durationMagnitude: value }) : '',
          ],
          { publicID: `${base}/magnitude/${index + 1}` },
        ),
      ),
      mechanism ? mechanismElement(mechanism, base, ROOT) : '',
      ...readings.flatMap((reading, index) => pickElements(reading, `${base}/pick/${index + 1}`)),
      details({ id, holds, extra, status: origin || status === 'rejected' ? undefined : status }),
    ].map((part) => part && `\n  ${part}`),
    { publicID: base },
  );
}

function originElement(origin: Origin, { readings, status }: SeismicEvent, base: string): string {
  const metres = (km: number | null): number | null => (km === null ? null : tidy(km * M_PER_KM));
  const untrusted = new Set(
    readings.filter((one) => one.isClockUntrusted).map(({ station }) => station),
  );
  const arrivals = readings.map((reading, index) => {
    if (reading.phase !== 'P' && reading.phase !== 'S') return '';
    // To any other locator, the times of a station with a doubtful clock are of no use.
    const code = untrusted.has(reading.station) ? UNUSED_WEIGHT_CODE : codeInUse(reading);
    return element(
      'arrival',
      [
        textElement('pickID', `${base}/pick/${index + 1}`),
        textElement('phase', nameOf(reading)),
        textElement('timeWeight', weightOfCode(code)),
      ],
      { publicID: `${base}/arrival/${index + 1}` },
    );
  });
  const horizontal = [
    textElement('horizontalUncertainty', metres(origin.erhKm)),
    textElement('preferredDescription', 'horizontal uncertainty'),
  ];
  return element(
    'origin',
    [
      instant(origin.timeUs, origin.timeErrorS),
      quantity('latitude', origin.latitude),
      quantity('longitude', origin.longitude),
      quantity('depth', metres(origin.depthKm)!, metres(origin.erzKm)),
      origin.caveats.includes('depth-held') ? textElement('depthType', 'operator assigned') : '',
      element('quality', [
        textElement('usedPhaseCount', origin.phases),
        textElement('standardError', origin.rmsS),
        textElement('azimuthalGap', origin.gapDeg),
        textElement('minimumDistance', origin.nearestKm && origin.nearestKm / KM_PER_DEG),
      ]),
      origin.erhKm === null ? '' : element('originUncertainty', horizontal),
      ...evaluationElements(status),
      ...arrivals,
      details(originDetailsSchema.parse(origin)),
    ],
    { publicID: `${base}/origin` },
  );
}

function pickElements(reading: Reading, publicID: string): string[] {
  const { station, timeUs, uncertaintyS, onset, polarity, source, amplitude } = reading;
  const { network, location, channel } = channelCodes(reading);
  const stream = element('waveformID', [], {
    networkCode: network,
    stationCode: stationName(station, NAME_WIDTH),
    ...(channel && { locationCode: location, channelCode: channel }),
  });
  const pick = element(
    'pick',
    [
      instant(timeUs, uncertaintyS),
      stream,
      textElement('onset', onset),
      textElement('phaseHint', nameOf(reading) || null),
      textElement('polarity', polarity && (polarity === 'up' ? 'positive' : 'negative')),
      textElement('evaluationMode', source === 'automatic' ? 'automatic' : 'manual'),
      details(pickDetailsSchema.parse(reading)),
    ],
    { publicID },
  );
  if (amplitude?.unit !== 'nm') return [pick];
  const parts = [
    quantity('genericAmplitude', tidy(amplitude.value / 2 / NM_PER_M)),
    textElement('type', 'AML'),
    textElement('unit', 'm'),
    quantity('period', amplitude.periodS),
    textElement('pickID', publicID),
    stream,
  ];
  return [pick, element('amplitude', parts, { publicID: `${publicID}/amplitude` })];
}
