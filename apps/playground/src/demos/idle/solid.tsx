/** @jsxImportSource solid-js */
import { createSignal, Show } from 'solid-js';
import { createIdle } from 'tickover/solid';

export default function Session() {
  const [signedIn, setSignedIn] = createSignal(true);
  const user = createIdle(() => (signedIn() ? 10_000 : null), {
    warnBefore: 6000,
    onIdle: () => setSignedIn(false),
    channel: 'session', // shares activity with other tabs
  });

  function describe() {
    if (!signedIn()) return 'You were signed out.';
    if (user.state() === 'warning') return 'Are you still there?';
    return 'You are signed in.';
  }

  // One button serves every state, so it never loses the focus.
  const answer = () => (signedIn() ? user.activate() : setSignedIn(true));

  return (
    <div class="well">
      <p role="alert">{describe()}</p>
      <Show when={user.state() === 'warning'}>
        <p role="timer">Signing out in {user.remaining() / 1000} s.</p>
      </Show>
      <button onClick={answer}>
        {signedIn() ? 'Stay signed in' : 'Sign in'}
      </button>
    </div>
  );
}
