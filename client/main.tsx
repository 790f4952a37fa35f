import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { lazy } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, Route, Routes } from 'react-router';
import { ApiError } from './api.ts';
import { EntityPage } from './entity/EntityPage.tsx';
import { followChanges } from './live.ts';
import { BrowsePage } from './pages/BrowsePage.tsx';
import { DraftsPage } from './pages/DraftsPage.tsx';
import { HomePage } from './pages/HomePage.tsx';
import { LoginPage } from './pages/LoginPage.tsx';
import { MissingPage } from './pages/MissingPage.tsx';
import { SearchPage } from './pages/SearchPage.tsx';
import { WelcomePage } from './pages/WelcomePage.tsx';
import { Layout } from './parts/Layout.tsx';
import { keepOneTitle, MergedArrival, replaceServed, ServedHead, takeAnswers } from './served.ts';

// Most readers never need these, so each is fetched only when someone opens it.
const AccountPage = lazy(() => import('./accounts/AccountPage.tsx'));
const AccountsPage = lazy(() => import('./accounts/AccountsPage.tsx'));
const BatchPage = lazy(() => import('./review/BatchPage.tsx'));
const BulkEditPage = lazy(() => import('./bulk/BulkEditPage.tsx'));
const MergeManyPage = lazy(() => import('./bulk/MergeManyPage.tsx'));
const NotificationsPage = lazy(() => import('./review/NotificationsPage.tsx'));
const BlamePage = lazy(() => import('./history/BlamePage.tsx'));
const ChangePage = lazy(() => import('./review/ChangePage.tsx'));
const ComparePage = lazy(() => import('./history/ComparePage.tsx'));
const DiscussionPage = lazy(() => import('./review/DiscussionPage.tsx'));
const DuplicatesPage = lazy(() => import('./duplicates/DuplicatesPage.tsx'));
const EditPage = lazy(() => import('./editor/EditPage.tsx'));
const HistoryPage = lazy(() => import('./history/HistoryPage.tsx'));
const ImportPage = lazy(() => import('./imports/ImportPage.tsx'));
const MergePage = lazy(() => import('./headings/MergePage.tsx'));
const NewPage = lazy(() => import('./adding/NewPage.tsx'));
const SourcesPage = lazy(() => import('./adding/SourcesPage.tsx'));
const PrivateFieldsPage = lazy(() => import('./accounts/PrivateFieldsPage.tsx'));
const ProposalPage = lazy(() => import('./review/ProposalPage.tsx'));
const ProposalsPage = lazy(() => import('./review/ProposalsPage.tsx'));
const SuppressionsPage = lazy(() => import('./review/SuppressionsPage.tsx'));
const QueuePage = lazy(() => import('./review/QueuePage.tsx'));
const RegroupPage = lazy(() => import('./imports/RegroupPage.tsx'));
const RenamePage = lazy(() => import('./headings/RenamePage.tsx'));
const SeparatePage = lazy(() => import('./duplicates/SeparatePage.tsx'));
const SplitPage = lazy(() => import('./headings/SplitPage.tsx'));
const UploadPage = lazy(() => import('./imports/UploadPage.tsx'));
const WatchlistPage = lazy(() => import('./review/WatchlistPage.tsx'));

const retry = (failures: number, error: Error): boolean =>
  failures < 2 && !(error instanceof ApiError && error.problem.status < 500);
const client = new QueryClient({ defaultOptions: { queries: { retry } } });
followChanges(client);
takeAnswers(client);
keepOneTitle();

const app = (
  <QueryClientProvider client={client}>
    <BrowserRouter>
      <ServedHead />
      <MergedArrival />
      <Routes>
        <Route element={<Layout />}>
          <Route index element={<HomePage />} />
          <Route path="search" element={<SearchPage />} />
          <Route path="browse" element={<BrowsePage />} />
          <Route path="entities/:id" element={<EntityPage />} />
          <Route path="entities/:id/edit" element={<EditPage />} />
          <Route path="entities/:id/rename" element={<RenamePage />} />
          <Route path="entities/:id/history" element={<HistoryPage />} />
          <Route path="entities/:id/merge" element={<MergePage />} />
          <Route path="entities/:id/replace" element={<MergePage replacing />} />
          <Route path="entities/:id/split" element={<SplitPage />} />
          <Route path="entities/:id/separate" element={<SeparatePage />} />
          <Route path="entities/:id/blame" element={<BlamePage />} />
          <Route path="entities/:id/compare" element={<ComparePage />} />
          <Route path="entities/:id/discussion" element={<DiscussionPage />} />
          <Route path="history" element={<HistoryPage />} />
          <Route path="changes/:id" element={<ChangePage />} />
          <Route path="batches/:id" element={<BatchPage />} />
          <Route path="bulk-edit" element={<BulkEditPage />} />
          <Route path="merge" element={<MergeManyPage />} />
          <Route path="notifications" element={<NotificationsPage />} />
          <Route path="comments" element={<DiscussionPage />} />
          <Route path="proposals" element={<ProposalsPage />} />
          <Route path="proposals/:id" element={<ProposalPage />} />
          <Route path="review" element={<QueuePage />} />
          <Route path="duplicates" element={<DuplicatesPage />} />
          <Route path="import" element={<UploadPage />} />
          <Route path="import/:id" element={<ImportPage />} />
          <Route path="regroup" element={<RegroupPage />} />
          <Route path="watchlist" element={<WatchlistPage />} />
          <Route path="account" element={<AccountPage />} />
          <Route path="accounts" element={<AccountsPage />} />
          <Route path="private-fields" element={<PrivateFieldsPage />} />
          <Route path="suppressions" element={<SuppressionsPage />} />
          <Route path="drafts" element={<DraftsPage />} />
          <Route path="new" element={<NewPage />} />
          <Route path="sources" element={<SourcesPage />} />
          <Route path="login" element={<LoginPage />} />
          <Route path="welcome" element={<WelcomePage />} />
          <Route path="*" element={<MissingPage />} />
        </Route>
      </Routes>
    </BrowserRouter>
  </QueryClientProvider>
);

replaceServed(() => createRoot(document.getElementById('root')!).render(app));
