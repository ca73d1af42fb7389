/** @jsxImportSource solid-js */
import { formatClock } from 'tickover';
import { createCountdown } from 'tickover/solid';

export default function ResendCode() {
  const cooldown = createCountdown(10_000, {
    autoStart: false,
  });
  const sent = () => cooldown.status !== 'stopped';
  const waiting = () => sent() && cooldown.remaining() > 0;

  return (
    <div class="well">
      <p role="status">
        {sent() ? 'We sent you a code.' : 'Confirm your phone number.'}
      </p>
      <button
        class="primary"
        aria-disabled={waiting() ? 'true' : 'false'}
        onClick={() => waiting() || cooldown.restart()}
      >
        {sent() ? 'Resend code' : 'Send code'}
        {waiting() && ` in ${formatClock(cooldown.remaining())}`}
      </button>
    </div>
  );
}
