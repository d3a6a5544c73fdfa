import { Minimize, Presentation } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { useView } from "../../stores/view/view-store.ts";
import { Button } from "../../widgets/controls/Button.tsx";

function present(isPresenting: boolean): void {
  useView.setState({ isPresenting });
}

export function PresentButton(): ReactNode {
  const isPresenting = useView((view) => view.isPresenting);
  useEffect(() => {
    if (!isPresenting) return undefined;
    const listening = new AbortController();
    // If the browser refuses full screen, the comparison fills the window instead.
    if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
    document.addEventListener(
      "fullscreenchange",
      () => document.fullscreenElement ?? present(false),
      listening,
    );
    addEventListener("keydown", ({ key }) => key === "Escape" && present(false), listening);
    return () => {
      listening.abort();
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, [isPresenting]);
  return (
    <Button look="quiet" onClick={() => present(!isPresenting)}>
      {isPresenting ? <Minimize /> : <Presentation />}{" "}
      {isPresenting ? "Stop presenting" : "Present"}
    </Button>
  );
}
