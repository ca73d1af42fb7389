import type { About } from '../../shell/catalog';

export default {
  order: 11,
  name: 'Auction',
  title: 'An auction that ends by the server’s clock',
  summary:
    'Make the device’s clock three minutes fast. By that clock the lot is sold, for good. Under a provider with a server clock it asks the server again, and bidding goes on.',
  doc: 'docs/server-time.md',
} satisfies About;
