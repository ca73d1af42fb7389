import type { Clock } from 'tickover';
import { useTimeAgo } from 'tickover/react';

export type Post = { text: string; at: number };

// Without a clock, the time is the device's.
function Comment({ post, clock }: { post: Post; clock?: Clock }) {
  const age = useTimeAgo(post.at, { clock });
  return (
    <li>
      {post.text} <time>{age}</time>
    </li>
  );
}

export function Thread(props: { posts: Post[]; clock?: Clock }) {
  return (
    <ul className="comments">
      {props.posts.map((post) => (
        <Comment key={post.text} post={post} clock={props.clock} />
      ))}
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
