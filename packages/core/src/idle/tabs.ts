import { pageHidden } from '../timer/conditions';

/** The most ms for which news of activity is held back. */
const LONGEST_GAP = 20_000;

/** Shares the time of the user's last activity with the other tabs on a channel. */
export class Tabs {
  private readonly channel: BroadcastChannel;
  private readonly unwatchPage: () => void;
  /** The latest activity that the other tabs know of, and when this one last told them. */
  private known = -Infinity;
  private toldAt = -Infinity;

  /** `onHide` is the last chance to tell them, should the tab be closed or frozen. */
  constructor(name: string, onNews: (activeAt: number) => void, onHide: () => void) {
    this.channel = new BroadcastChannel(`tickover:${name}`);
    this.channel.onmessage = ({ data }: MessageEvent<number>) => {
      if (!Number.isFinite(data)) return;
      this.known = Math.max(this.known, data);
      onNews(data);
    };
    this.unwatchPage = pageHidden.subscribe(onHide);
  }

  /** When it may next speak: seldom, but well within the `quiet` ms after which tabs act. */
  nextTurn(quiet: number): number {
    return this.toldAt + Math.min(quiet / 3, LONGEST_GAP);
  }

  /** Tells of an activity, if it is news. */
  tell(activeAt: number, now: number): void {
    if (activeAt <= this.known) return;
    this.known = activeAt;
    this.toldAt = now;
    this.channel.postMessage(activeAt);
  }

  /** The device's clock was put back, which leaves what it noted in the future. */
  rewind(now: number): void {
    if (Math.max(this.known, this.toldAt) > now) this.known = this.toldAt = -Infinity;
  }

  close(): void {
    this.unwatchPage();
    this.channel.close();
  }
}
