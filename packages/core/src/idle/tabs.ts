import { logOnce } from '../log';

/** Any other message is the epoch ms of an activity. Earlier releases ignore this one. */
const QUESTION = 'when was the last activity?';

/** The other tabs on a channel. */
export interface Tabs {
  tell(activeAt: number): void;
  /** Each of them answers with the last activity that it knows of. */
  ask(): void;
  close(): void;
}

/** Whether there is a channel to share on. */
export const canShare = (channel: string | undefined): boolean =>
  !!channel && typeof BroadcastChannel === 'function';

/** Joins a channel, if there is one and the browser allows it. Firefox does not without cookies. */
export function openTabs(
  name: string | undefined,
  onNews: (activeAt: number) => void,
  onQuestion: () => void,
): Tabs | undefined {
  if (!canShare(name)) return undefined;
  try {
    const channel = new BroadcastChannel(`tickover:${name}`);
    channel.onmessage = ({ data }: MessageEvent<unknown>) => {
      if (data === QUESTION) onQuestion();
      else if (Number.isFinite(data)) onNews(data as number);
    };
    return {
      tell: (activeAt) => Number.isFinite(activeAt) && channel.postMessage(activeAt),
      ask: () => channel.postMessage(QUESTION),
      close: () => channel.close(),
    };
  } catch (error) {
    logOnce(`tickover: no BroadcastChannel, so this tab counts alone. ${error}`);
    return undefined;
  }
}
