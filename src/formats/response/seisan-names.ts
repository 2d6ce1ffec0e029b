import { formatIso, type TimeUs } from '#core/time';
import { traceId } from '#core/trace';
import { checkedTime } from '../waveform/fields';
import type { Findings } from '../waveform/findings';
import { problems } from './messages';
import type { Channel } from './stages';

/** As in BER__S__Z.1999-01-01-0000_SEI. */
const CAL_NAME = /(?:^|[\\/])(\w{5})(\w{4})\.(\d{4})-(\d\d)-(\d\d)-(\d\d)(\d\d)(?:_[A-Z]{3})?$/i;

type Named = Readonly<{ id: string; fitsAnyLocation: boolean }>;

/** The four letters of a component are two of the channel, one of the location, and the direction. */
export function seisanChannel(station: string, component: string): Named {
  const [first, second, location, direction] = component.toUpperCase();
  const channel = first + second + direction;
  return {
    id: traceId({ station: station.toUpperCase(), location, channel }),
    fitsAnyLocation: location === ' ',
  };
}

/** The channel and start that the name of a file in SEISAN's CAL folder gives. */
export function channelInName(fileName: string): (Named & { startUs: TimeUs }) | undefined {
  const [, station, component, ...stamp] = CAL_NAME.exec(fileName) ?? [];
  if (!station) return undefined;
  const [year, month, day, hour, minute] = stamp.map(Number);
  const startUs = checkedTime({ year, month, day, hour, minute, second: 0 });
  const [code, letters] = [station, component].map((part) => part.replaceAll('_', ' '));
  return startUs === null ? undefined : { ...seisanChannel(code, letters), startUs };
}

/** SEISAN finds a response by its file's name, so people copy one file for all three components. */
export function asNamed(channel: Channel, fileName: string, findings: Findings): Channel {
  const named = channelInName(fileName);
  if (!named) return channel;
  const [inName, inside] = [named, channel].map(
    ({ id, startUs }) => `${id} ${startUs === null ? '' : formatIso(startUs).slice(0, 10)}`,
  );
  if (inName === inside) return channel;
  findings.warn(problems.namedOtherwise(inName, inside));
  return { ...channel, ...named };
}
