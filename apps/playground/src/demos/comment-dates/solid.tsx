/** @jsxImportSource solid-js */
import { createSignal, For } from 'solid-js';
import type { Clock } from 'tickover';
import { createTimeAgo, TimeProvider } from 'tickover/solid';

export type Post = { text: string; at: number };

function Comment(props: { post: Post }) {
  const age = createTimeAgo(() => props.post.at, { calendar: true });
  return (
    <li>
      {props.post.text} <time>{age()}</time>
    </li>
  );
}

const LANGUAGES = [
  { tag: 'en', name: 'English' },
  { tag: 'de', name: 'Deutsch' },
  { tag: 'es', name: 'Español' },
];

// Without a clock, the time is the device's.
export function Thread(props: { posts: Post[]; clock?: Clock }) {
  const [locale, setLocale] = createSignal('en');
  return (
    <TimeProvider clock={props.clock} locale={locale()}>
      <ul class="comments">
        <For each={props.posts}>{(post) => <Comment post={post} />}</For>
      </ul>
      <div class="buttons">
        {LANGUAGES.map(({ tag, name }) => (
          <button
            aria-pressed={tag === locale() ? 'true' : 'false'}
            onClick={() => setLocale(tag)}
          >
            {name}
          </button>
        ))}
      </div>
    </TimeProvider>
  );
}

const posts = [
  { text: 'Here is a fix.', at: Date.now() - 7_200_000 },
  { text: 'The tests pass.', at: Date.now() - 170_000 },
  { text: 'Merged, thanks!', at: Date.now() },
];

export default function App() {
  return <Thread posts={posts} />;
}
