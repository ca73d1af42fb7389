import { hydrate } from 'solid-js/web';
import { App } from './app';

const root = document.querySelector('main')!;
hydrate(() => <App endsAt={Number(root.dataset.endsAt)} />, root);
