import type { Metadata } from 'next';
import type { ReactNode } from 'react';

export const metadata: Metadata = { title: 'Tickover with Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" style={{ colorScheme: 'light dark', font: '18px/1.5 system-ui' }}>
      <body style={{ maxWidth: '34rem', margin: '3rem auto', padding: '0 1rem' }}>{children}</body>
    </html>
  );
}
