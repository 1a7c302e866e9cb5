import '../../workers/zodConfig';
import '@fontsource-variable/inter';
import './shared/ui/theme.css';
import './shared/ui/base.css';
import './shared/ui/controls.css';
import './shared/ui/surfaces.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './pages/shell/App';
import { keepOffline } from './pages/shell/updates';
import { startWorker } from './shared/solver/bridge';
import { queryClient } from './shared/state/queryClient';

startWorker();
// Plain HTTP hosts and some private windows allow no service worker. The app then needs the network.
if (import.meta.env.PROD) keepOffline().catch(() => {});

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
