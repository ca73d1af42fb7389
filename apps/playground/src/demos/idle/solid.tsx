/** @jsxImportSource solid-js */
import { createSignal, Show } from 'solid-js';
import { createIdle } from 'tickover/solid';

function Session(props: { signOut: () => void }) {
  const { state, remaining, activate } = createIdle(10_000, {
    warnBefore: 6000,
    onIdle: () => props.signOut(),
    channel: 'session', // shares activity with other tabs
  });

  return (
    <Show
      when={state() === 'warning'}
      fallback={<p>You are signed in.</p>}
    >
      <strong role="alert">Are you still there?</strong>
      <p role="timer">Signing out in {remaining() / 1000} s.</p>
      <button class="primary" onClick={activate}>
        Stay signed in
      </button>
    </Show>
  );
}

export default function App() {
  const [signedIn, setSignedIn] = createSignal(true);
  return (
    <div class="well">
      {signedIn() ? (
        <Session signOut={() => setSignedIn(false)} />
      ) : (
        <>
          <p role="alert">You were signed out.</p>
          <button onClick={() => setSignedIn(true)}>Sign in</button>
        </>
      )}
    </div>
  );
}
