/** Any other message is the epoch ms of an activity. Earlier releases ignore this one. */
const QUESTION = 'when was the last activity?';

/** The other tabs on a channel. */
export class Tabs {
  private readonly channel: BroadcastChannel;

  constructor(name: string, onNews: (activeAt: number) => void, onQuestion: () => void) {
    this.channel = new BroadcastChannel(`tickover:${name}`);
    this.channel.onmessage = ({ data }: MessageEvent<unknown>) => {
      if (data === QUESTION) onQuestion();
      else if (Number.isFinite(data)) onNews(data as number);
    };
  }

  tell(activeAt: number): void {
    this.channel.postMessage(activeAt);
  }

  /** Each of them answers with the last activity that it knows of. */
  ask(): void {
    this.channel.postMessage(QUESTION);
  }

  close(): void {
    this.channel.close();
  }
}

/** Whether there is a channel to share on. */
export const canShare = (channel: string | undefined): channel is string =>
  !!channel && typeof BroadcastChannel === 'function';
