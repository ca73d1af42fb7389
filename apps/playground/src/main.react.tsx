import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import './styles/theme.css';
import './styles/page.css';
import './styles/controls.css';
import './styles/source.css';
import { DocsPage } from './docs/docs-page.react';
import { DemosPage } from './shell/demos-page.react';
import { keepScrollOnReload } from './shell/scroll-position';
import { TopBar } from './shell/top-bar.react';

const doc = new URLSearchParams(location.search).get('doc');
const root = createRoot(document.getElementById('root')!);

// A browser goes to the address's heading, and restores the scroll position, only while the page
// loads. So the first render is synchronous, and no page is imported lazily.
flushSync(() =>
  root.render(
    <StrictMode>
      <TopBar />
      <main id="main" className="column">
        {doc === null ? <DemosPage /> : <DocsPage path={doc} />}
      </main>
    </StrictMode>,
  ),
);
keepScrollOnReload();
