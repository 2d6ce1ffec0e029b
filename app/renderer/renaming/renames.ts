import { call } from '../api/client';
import { campaignVersion } from '../api/version.svelte';
import { selection } from '../state/index';

type Field = keyof typeof selection;
type Rename = Readonly<{ generation: number; field: Field; from: string; to: string }>;

/** The newest first. */
const renames: Rename[] = [];

const EXISTS: Record<Field, (name: string) => Promise<boolean>> = {
  eventId: async (id) => (await call('events.get', { id })) !== null,
  stationCode: async (name) => (await call('stations.list', {})).some(({ code }) => code === name),
};

function follow(field: Field, from: string, to: string): void {
  renames.unshift({ generation: campaignVersion().generation, field, from, to });
  selection[field] = to;
}

export async function renameEvent(id: string, to: string): Promise<void> {
  follow('eventId', id, (await call('events.rename', { id, to })).id);
}

export async function renameStation(code: string, to: string): Promise<void> {
  follow('stationCode', code, (await call('stations.rename', { code, to })).code);
}

/** If a step through the history renamed what is selected, it stays selected. */
export async function followRenames(direction: 'undo' | 'redo'): Promise<void> {
  for (const { generation, field, from, to } of [...renames]) {
    const [was, is] = direction === 'undo' ? [to, from] : [from, to];
    const isSelected = (): boolean =>
      generation === campaignVersion().generation && selection[field] === was;
    if (!isSelected() || (await EXISTS[field](was))) continue;
    if ((await EXISTS[field](is)) && isSelected()) selection[field] = is;
  }
}
