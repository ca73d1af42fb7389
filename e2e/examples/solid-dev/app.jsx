import { render } from '@solidjs/web';
import { createSignal, DEV, onSettled } from 'solid-js';
import { createInterval } from 'tickover/solid';

function App() {
  const [ticks, setTicks] = createSignal(0);
  onSettled(() => void createInterval(() => setTicks((count) => count + 1), 20, { times: 3 }));
  return (
    <p>
      {ticks()} ticks in {DEV ? 'development' : 'production'}
    </p>
  );
}

render(() => <App />, document.body);
