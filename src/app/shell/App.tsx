import type { ReactNode } from "react";
import { RouteNotice } from "../routing/RouteNotice.tsx";
import { IS_EMBEDDED } from "../routing/embedding.ts";
import { ManualDialog } from "../docs/ManualDialog.tsx";
import { UpdateNotice } from "../offline/UpdateNotice.tsx";
import { FaultNotice } from "../pipeline/FaultNotice.tsx";
import { ProblemAnnouncer } from "../problems/ProblemAnnouncer.tsx";
import { DropZone } from "../source/DropZone.tsx";
import { TourOffer } from "../tour/TourOffer.tsx";
import { SaveNotice } from "../workspace/SaveNotice.tsx";
import { CrashBoundary } from "./CrashBoundary.tsx";
import { PageHeader } from "./PageHeader.tsx";
import { Panes } from "./Panes.tsx";
import "./shell.css";
import { useView } from "./view-store.ts";

export function App(): ReactNode {
  const isPresenting = useView((view) => view.isPresenting);
  return (
    <div className="shell" data-presenting={isPresenting}>
      <PageHeader />
      <main>
        <RouteNotice />
        <SaveNotice />
        <FaultNotice />
        {!IS_EMBEDDED && !isPresenting && (
          <>
            <UpdateNotice />
            <TourOffer />
          </>
        )}
        <CrashBoundary>
          <Panes />
        </CrashBoundary>
        <ProblemAnnouncer />
      </main>
      <ManualDialog />
      <DropZone />
    </div>
  );
}
