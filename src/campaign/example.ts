import type { Text } from '#core/text';
import type { Context } from './command';

/** A campaign that Sootline can make from data that ship with it. */
export type Example = Readonly<{
  /** Also the name of its folder, here and in resources/examples. */
  id: string;
  title: Text;
  /** One line on what it shows. */
  hint: Text;
  /** Whose data they are. It becomes the campaign's note. */
  credit: string;
  isMadeUp: boolean;
  /** The workspace that it opens in. */
  workspace: string;
  /** The file in docs that leads through it. The window offers that page while the example is open. */
  page?: string;
  fill(context: Context): Promise<void>;
}>;
