import type { ReactNode } from "react";
import { goTo } from "../../stores/routing/navigation.ts";
import { dismissTourOffer, useTour } from "../../stores/view/tour-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";
import { Notice } from "../../widgets/controls/Notice.tsx";

export function TourOffer(): ReactNode {
  if (!useTour((tour) => tour.isOffered)) return null;
  return (
    <Notice
      isCalm
      message="New here? The tour starts from a first flow, and assumes nothing about blockchains."
    >
      <Button look="primary" onClick={() => goTo({ kind: "lesson" })}>
        Take the tour
      </Button>
      <Button look="quiet" onClick={dismissTourOffer}>
        Not now
      </Button>
    </Notice>
  );
}
