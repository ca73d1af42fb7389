import { useState } from 'react';
import { useIdle } from 'tickover/react';

function Session({ signOut }: { signOut: () => void }) {
  const { state, remaining, activate } = useIdle(10_000, {
    warnBefore: 6000,
    onIdle: signOut,
    channel: 'session', // shares activity with other tabs
  });

  if (state !== 'warning') return <p>You are signed in.</p>;
  return (
    <>
      <strong role="alert">Are you still there?</strong>
      <p role="timer">Signing out in {remaining / 1000} s.</p>
      <button className="primary" onClick={activate}>
        Stay signed in
      </button>
    </>
  );
}

export default function App() {
  const [signedIn, setSignedIn] = useState(true);
  return (
    <div className="well">
      {signedIn ? (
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
