import { Minimize, Presentation } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { useView } from "../../stores/view/view-store.ts";
import { Button, IconButton } from "../../widgets/controls/Button.tsx";
import { present } from "./present.ts";

const stop = (): void => useView.setState({ isPresenting: false });

export function PresentButton(): ReactNode {
  const isPresenting = useView((view) => view.isPresenting);
  if (isPresenting) {
    return (
      <Button look="quiet" onClick={stop}>
        <Minimize /> <span className="wide-only">Stop presenting</span>
      </Button>
    );
  }
  return (
    <IconButton
      label="Present"
      icon={Presentation}
      onClick={() => useView.setState({ isPresenting: true })}
    />
  );
}

/** Apart from the button, which is made anew when full screen changes the layout. */
export function usePresentation(): void {
  const isPresenting = useView((view) => view.isPresenting);
  useEffect(() => (isPresenting ? present(stop) : undefined), [isPresenting]);
}
