import type { ReactNode } from "react";
import { AddressNotice } from "../address/AddressNotice.tsx";
import { IS_EMBEDDED } from "../address/embedding.ts";
import { ManualDialog } from "../docs/ManualDialog.tsx";
import { UpdateNotice } from "../offline/UpdateNotice.tsx";
import { FaultNotice } from "../pipeline/FaultNotice.tsx";
import { ProblemAnnouncer } from "../problems/ProblemAnnouncer.tsx";
import { DropZone } from "../source/DropZone.tsx";
import { TourOffer } from "../tour/TourOffer.tsx";
import { SaveNotice } from "../workspace/SaveNotice.tsx";
import { Guarded } from "./Guarded.tsx";
import { Masthead } from "./Masthead.tsx";
import { Panes } from "./Panes.tsx";
import "./shell.css";
import { useView } from "./view-store.ts";

export function App(): ReactNode {
  const isPresenting = useView((view) => view.isPresenting);
  return (
    <div className="shell" data-presenting={isPresenting}>
      <Masthead />
      <main>
        <AddressNotice />
        <SaveNotice />
        <FaultNotice />
        {!IS_EMBEDDED && !isPresenting && (
          <>
            <UpdateNotice />
            <TourOffer />
          </>
        )}
        <Guarded>
          <Panes />
        </Guarded>
        <ProblemAnnouncer />
      </main>
      <ManualDialog />
      <DropZone />
    </div>
  );
}
