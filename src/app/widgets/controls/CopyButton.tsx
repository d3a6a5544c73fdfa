import { Check, CircleAlert, Copy } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "./Button.tsx";

const OUTCOMES = {
  copied: { icon: Check, words: "Copied" },
  refused: { icon: CircleAlert, words: "The browser would not copy" },
};

const OUTCOME_SHOWN_MS = 2500;

interface CopyButtonProps {
  readonly label: string;
  readonly text: string;
}

export function CopyButton({ label, text }: CopyButtonProps): ReactNode {
  const [outcome, setOutcome] = useState<keyof typeof OUTCOMES>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), OUTCOME_SHOWN_MS);
    return () => clearTimeout(timer);
  }, [outcome]);

  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("copied");
    } catch {
      setOutcome("refused");
    }
  };
  const { icon: Icon, words } = outcome ? OUTCOMES[outcome] : { icon: Copy, words: label };
  return (
    <Button look="quiet" onClick={() => void copy()}>
      <Icon /> <span aria-live="polite">{words}</span>
    </Button>
  );
}
