import { useState } from 'react';
import { useIdle } from 'tickover/react';

export default function Session() {
  const [signedIn, setSignedIn] = useState(true);
  const user = useIdle(signedIn ? 10_000 : null, {
    warnBefore: 6000,
    onIdle: () => setSignedIn(false),
    channel: 'session', // shares activity with other tabs
  });

  function describe() {
    if (!signedIn) return 'You were signed out.';
    if (user.state === 'warning') return 'Are you still there?';
    return 'You are signed in.';
  }

  // One button serves every state, so it never loses the focus.
  const answer = () => (signedIn ? user.activate() : setSignedIn(true));

  return (
    <div className="well">
      <p role="alert">{describe()}</p>
      {user.state === 'warning' && (
        <p role="timer">Signing out in {user.remaining / 1000} s.</p>
      )}
      <button onClick={answer}>
        {signedIn ? 'Stay signed in' : 'Sign in'}
      </button>
    </div>
  );
}
