import { formatClock } from 'tickover';
import { useCountdown } from 'tickover/react';

export default function ResendCode() {
  const { remaining, status, restart } = useCountdown(10_000, {
    autoStart: false,
  });
  const sent = status !== 'stopped';
  const waiting = sent && remaining > 0;

  return (
    <div className="well">
      <p role="status">
        {sent ? 'We sent you a code.' : 'Confirm your phone number.'}
      </p>
      <button
        className="primary"
        aria-disabled={waiting}
        onClick={() => waiting || restart()}
      >
        {sent ? 'Resend code' : 'Send code'}
        {waiting && ` in ${formatClock(remaining)}`}
      </button>
    </div>
  );
}
