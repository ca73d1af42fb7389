/* What moves on every frame is drawn by custom elements, so that React and Solid can share it. */
import './elements.css';
import { ProgressBar } from './progress-bar';
import { RequestTimeline } from './request-timeline';
import { TickLane } from './tick-lane';

customElements.define('progress-bar', ProgressBar);
customElements.define('request-timeline', RequestTimeline);
customElements.define('tick-lane', TickLane);

interface Elements {
  'progress-bar': Pick<ProgressBar, 'progress'>;
  'request-timeline': Pick<RequestTimeline, 'log' | 'frozen'>;
  'tick-lane': Pick<TickLane, 'progress' | 'status' | 'ticks'>;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type
   -- the only way to add to JSX */
declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
