import type { ReactNode } from "react";
import { goTo } from "../routing/navigation.ts";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Notice.tsx";
import { useTour, dismissTourOffer } from "./tour-store.ts";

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
