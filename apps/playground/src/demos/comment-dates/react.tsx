import { useState } from 'react';
import type { Clock } from 'tickover';
import { TimeProvider, useTimeAgo } from 'tickover/react';

export type Post = { text: string; at: number };

function Comment({ post }: { post: Post }) {
  const age = useTimeAgo(post.at, { calendar: true });
  return (
    <li>
      {post.text} <time>{age}</time>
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
  const [locale, setLocale] = useState('en');
  return (
    <TimeProvider clock={props.clock} locale={locale}>
      <ul className="comments">
        {props.posts.map((post) => (
          <Comment key={post.text} post={post} />
        ))}
      </ul>
      <div className="buttons">
        {LANGUAGES.map(({ tag, name }) => (
          <button
            key={tag}
            aria-pressed={tag === locale}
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
