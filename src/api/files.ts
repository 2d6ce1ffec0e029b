import { FileResult, runCommand } from '#campaign/command';
import type { Session } from '#campaign/session';
import { campaignCommands } from '#commands/campaign/index';
import { exampleCommands } from '#commands/examples';
import { exchangeCommands } from '#commands/exchange/index';
import { safekeepingCommands } from '#commands/safekeeping/index';
import { InputError } from '#core/problem';
import type { Campaign } from '#store/campaign';
import type { Call } from './jobs';
import { problems } from './messages';

/** Runs a command that gives bytes. Any image tag can ask for one, so it may change nothing. */
export async function answerWithFile(call: Call, session: Session): Promise<Response> {
  const refuse = (): never => {
    throw new InputError(problems.notAFile(call.name));
  };
  // These change preferences and folders, which are beyond the session's reach.
  const reachingFolders = [
    campaignCommands,
    exampleCommands,
    exchangeCommands,
    safekeepingCommands,
  ];
  if (reachingFolders.some((area) => call.name in area)) refuse();
  const result = await runCommand(call.command, call.input, readOnly(session, refuse));
  if (!(result instanceof FileResult)) return refuse();
  const { content, mediaType, fileName } = result;
  const naming = fileName ? `; filename*=UTF-8''${encodeURIComponent(fileName)}` : '';
  return new Response(content as BodyInit, {
    headers: { 'content-type': mediaType, 'content-disposition': `attachment${naming}` },
  });
}

function readOnly(session: Session, refuse: () => never): Session {
  const without = <Whole extends object>(whole: Whole, parts: Partial<Whole>): Whole =>
    Object.assign(Object.create(whole), parts);
  const writers = { change: refuse, step: refuse, forgetHistory: refuse, close: refuse };
  const campaign = session.campaign && without<Campaign>(session.campaign, writers);
  return without(session, { campaign, use: refuse, close: refuse });
}
