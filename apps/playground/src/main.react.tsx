import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/theme.css';
import './styles/page.css';
import './styles/controls.css';
import './styles/source.css';
import { DemosPage } from './shell/demos-page.react';
import { TopBar } from './shell/top-bar.react';

const DocsPage = lazy(() => import('./docs/docs-page.react'));
const doc = new URLSearchParams(location.search).get('doc');

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <TopBar />
    <main className="column">
      <Suspense>{doc === null ? <DemosPage /> : <DocsPage path={doc} />}</Suspense>
    </main>
  </StrictMode>,
);
