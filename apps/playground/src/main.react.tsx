import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/theme.css';
import './styles/page.css';
import './styles/controls.css';
import './styles/source.css';
import './elements';
import { Page } from './shell/page.react';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
