import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Route, Routes } from 'react-router';
import { ApiError } from './api.ts';
import { EntityPage } from './entity/EntityPage.tsx';
import { HistoryPage } from './history/HistoryPage.tsx';
import { followChanges } from './live.ts';
import { BrowsePage } from './pages/BrowsePage.tsx';
import { DraftsPage } from './pages/DraftsPage.tsx';
import { HomePage } from './pages/HomePage.tsx';
import { LoginPage } from './pages/LoginPage.tsx';
import { MissingPage } from './pages/MissingPage.tsx';
import { NewPage } from './pages/NewPage.tsx';
import { RenamePage } from './pages/RenamePage.tsx';
import { SearchPage } from './pages/SearchPage.tsx';
import { WelcomePage } from './pages/WelcomePage.tsx';
import { Layout } from './parts/Layout.tsx';

// Readers never need the editor, so it is fetched only when someone opens it.
const EditPage = lazy(() => import('./editor/EditPage.tsx'));
const ChangePage = lazy(() => import('./history/ChangePage.tsx'));

const retry = (failures: number, error: Error): boolean =>
  failures < 2 && !(error instanceof ApiError && error.problem.status < 500);
const client = new QueryClient({ defaultOptions: { queries: { retry } } });
followChanges(client);

createRoot(document.getElementById('root')!).render(
  <QueryClientProvider client={client}>
    <BrowserRouter>
      <Routes>
        <Route element={<Layout />}>
          <Route index element={<HomePage />} />
          <Route path="search" element={<SearchPage />} />
          <Route path="browse" element={<BrowsePage />} />
          <Route path="entities/:id" element={<EntityPage />} />
          <Route path="entities/:id/edit" element={<EditPage />} />
          <Route path="entities/:id/rename" element={<RenamePage />} />
          <Route path="entities/:id/history" element={<HistoryPage />} />
          <Route path="history" element={<HistoryPage />} />
          <Route path="changes/:id" element={<ChangePage />} />
          <Route path="drafts" element={<DraftsPage />} />
          <Route path="new" element={<NewPage />} />
          <Route path="login" element={<LoginPage />} />
          <Route path="welcome" element={<WelcomePage />} />
          <Route path="*" element={<MissingPage />} />
        </Route>
      </Routes>
    </BrowserRouter>
  </QueryClientProvider>,
);
