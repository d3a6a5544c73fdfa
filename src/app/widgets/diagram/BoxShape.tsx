import type { ReactNode } from "react";
import type { Rect } from "../../model/diagram/typeset.ts";

/** An address is round. The first shape hides what lies behind the second, which is only tinted. */
export function BoxShape({
  rect,
  isRound,
}: {
  readonly rect: Rect;
  readonly isRound: boolean;
}): ReactNode {
  const radius = isRound ? Math.min(22, rect.height / 2) : 8;
  return (
    <>
      <rect className="diagram-ground" {...rect} rx={radius} />
      <rect {...rect} rx={radius} />
    </>
  );
}
