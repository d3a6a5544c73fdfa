import type { ReactNode } from "react";
import { TeacherDialogs } from "../features/exercises/TeacherDialogs.tsx";
import { ManualDialog } from "../features/manual/ManualDialog.tsx";
import { UpdateNotice } from "../features/offline/UpdateNotice.tsx";
import { usePresentation } from "../features/present/PresentButton.tsx";
import { ProblemAnnouncer } from "../features/problems/ProblemAnnouncer.tsx";
import { SearchDialog } from "../features/search/SearchDialog.tsx";
import { DropZone } from "../features/source/DropZone.tsx";
import { TourOffer } from "../features/tour/TourOffer.tsx";
import { CopyNotice } from "../features/workspaces/CopyNotice.tsx";
import { SaveNotice } from "../features/workspaces/SaveNotice.tsx";
import { IS_EMBEDDED } from "../model/links/embedding.ts";
import { useView } from "../stores/view/view-store.ts";
import { CrashBoundary } from "./CrashBoundary.tsx";
import { FaultNotice } from "./FaultNotice.tsx";
import { PageHeader } from "./PageHeader.tsx";
import { Panes } from "./Panes.tsx";
import { RouteNotice } from "./RouteNotice.tsx";
import "./shell.css";

export function App(): ReactNode {
  const isPresenting = useView((view) => view.isPresenting);
  usePresentation();
  return (
    <div className="shell" data-presenting={isPresenting}>
      <PageHeader />
      <main>
        <RouteNotice />
        <SaveNotice />
        <CopyNotice />
        <UpdateNotice isOptional={!IS_EMBEDDED && !isPresenting} />
        <FaultNotice />
        {!IS_EMBEDDED && !isPresenting && <TourOffer />}
        <CrashBoundary>
          <Panes />
        </CrashBoundary>
        <ProblemAnnouncer />
      </main>
      <TeacherDialogs />
      <SearchDialog />
      <ManualDialog />
      <DropZone />
    </div>
  );
}
