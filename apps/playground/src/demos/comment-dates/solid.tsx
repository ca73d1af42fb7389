/** @jsxImportSource solid-js */
import { For } from 'solid-js';
import type { Clock } from 'tickover';
import { createTimeAgo } from 'tickover/solid';

export type Post = { text: string; at: number };

// Without a clock, the time is the device's.
function Comment(props: { post: Post; clock?: Clock }) {
  const age = createTimeAgo(() => props.post.at, { clock: props.clock });
  return (
    <li>
      {props.post.text} <time>{age()}</time>
    </li>
  );
}

export function Thread(props: { posts: Post[]; clock?: Clock }) {
  return (
    <ul class="comments">
      <For each={props.posts}>
        {(post) => <Comment post={post} clock={props.clock} />}
      </For>
    </ul>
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
