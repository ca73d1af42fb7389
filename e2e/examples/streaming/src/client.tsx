import { hydrate } from 'solid-js/web';
import { App } from './app';
import { Auction } from './auction';

const renderedAt = Number(new URLSearchParams(location.search).get('at'));
hydrate(
  () => (renderedAt ? <Auction renderedAt={renderedAt} /> : <App />),
  document.querySelector('main')!,
);
