import { Maximize2 } from "lucide-react";
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode, type Ref } from "react";
import { shortText } from "../../model/diagram/amounts.ts";
import { fitInto } from "../../model/diagram/fit.ts";
import type { Layout } from "../../model/diagram/layout.ts";
import type { Point } from "../../model/diagram/routes.ts";
import type { Scene } from "../../model/diagram/scene.ts";
import { FONT_SIZE, widthOf, type Rect, type Size } from "../../model/diagram/typeset.ts";
import { IconButton } from "../controls/Button.tsx";
import "./diagram.css";

interface CanvasProps<Shown extends Scene> {
  /** Makes the scene for a width, in the diagram's own units. */
  readonly sceneFor: (width: number) => Shown;
  readonly label: string;
  /** `img` where a list beside it says the same. */
  readonly role: "img" | "group";
  readonly svgRef?: Ref<SVGSVGElement>;
  /** In rem. With it the canvas is as high as the diagram, up to this. Without, it fills its place. */
  readonly mostHeight?: number;
  /** Offered where the diagram is too large for its room. */
  readonly onEnlarge?: () => void;
  readonly children: (scene: Shown, layout: Layout) => ReactNode;
}

/** A scene is made anew only when its room has changed by about this many pixels. */
const WIDTH_STEP = 120;
const REM = 16;
const CRAMPED = 0.75;

/** Lays a scene out in the room that there is, and draws the contracts around its boxes. */
export function Canvas<Shown extends Scene>(props: CanvasProps<Shown>): ReactNode {
  const { sceneFor, label, role, svgRef, mostHeight, onEnlarge, children } = props;
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size & { readonly zoom: number }>();
  useLayoutEffect(() => {
    const { current } = element;
    if (!current) return undefined;
    const measure = (): void => {
      const zoom = parseFloat(getComputedStyle(document.documentElement).fontSize) / REM;
      const width = current.offsetWidth / zoom;
      const height = mostHeight === undefined ? current.offsetHeight / zoom : mostHeight * REM;
      // A hidden tab has no size.
      if (width > 0)
        setRoom((old) =>
          old?.width === width && old.height === height && old.zoom === zoom
            ? old
            : { width, height, zoom },
        );
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(current);
    return () => observer.disconnect();
  }, [mostHeight]);

  const steps = room && Math.max(2, Math.floor(room.width / WIDTH_STEP));
  const scene = useMemo(
    () => (steps === undefined ? undefined : sceneFor(steps * WIDTH_STEP)),
    [sceneFor, steps],
  );
  const fitted =
    scene &&
    room &&
    fitInto(
      scene,
      room,
      Math.min(2, Math.max(1.15, Math.min(room.height / 330, room.width / 640))),
    );
  const { x = 0, y = 0, width = 0, height = 0 } = fitted?.layout.bounds ?? {};
  const scale = (fitted?.scale ?? 1) * (room?.zoom ?? 1);
  const scrolls =
    room &&
    fitted &&
    (width * fitted.scale > room.width + 1 || height * fitted.scale > room.height + 1);
  return (
    <div
      ref={element}
      className="canvas"
      data-fills={mostHeight === undefined}
      data-scrolls={scrolls}
      tabIndex={scrolls ? 0 : undefined}
    >
      {fitted && (
        <svg
          ref={svgRef}
          className="diagram"
          role={role}
          aria-label={label}
          viewBox={`${x} ${y} ${width} ${height}`}
          width={Math.floor(width * scale)}
          height={Math.floor(height * scale)}
        >
          {[...fitted.layout.frames].map(([name, rect]) => (
            <rect key={name} className="diagram-frame" rx={12} {...rect} />
          ))}
          {children(scene, fitted.layout)}
          {[...fitted.layout.frames].map(([name, rect]) => (
            <FrameName key={name} name={shortText(name, 30)} frame={rect} layout={fitted.layout} />
          ))}
        </svg>
      )}
      {onEnlarge && fitted && fitted.scale < CRAMPED && (
        <div className="canvas-corner">
          <IconButton label="Enlarge the diagram" icon={Maximize2} onClick={onEnlarge} />
        </div>
      )}
    </div>
  );
}

interface FrameNameProps {
  readonly name: string;
  readonly frame: Rect;
  readonly layout: Layout;
}

/** On the frame's upper edge or else its lower one, where no label or arrow crosses that. */
function FrameName({ name, frame, layout: { routes } }: FrameNameProps): ReactNode {
  const width = widthOf(name, FONT_SIZE.tile) + 12;
  const obstacles = routes.flatMap(({ label, points }) => [
    label,
    ...points.map((point) => ({ ...point, y: point.y - 8, width: 0, height: 16 })),
  ]);
  const isFree = ({ x, y }: Point): boolean =>
    !obstacles.some(
      (each) =>
        each.x < x + width + 4 &&
        each.x + each.width > x - 4 &&
        each.y < y + 9 &&
        each.y + each.height > y - 9,
    );
  const [left, right] = [frame.x + 10, frame.x + frame.width - 10 - width];
  const spots = [frame.y, frame.y + frame.height].flatMap((y) =>
    [left, right, (left + right) / 2, frame.x - 8].map((x) => ({ x, y })),
  );
  const { x, y } = spots.find(isFree) ?? { x: left, y: frame.y };
  return (
    <g className="diagram-frame-name" transform={`translate(${x} ${y})`}>
      <rect y={-9} width={width} height={18} rx={5} />
      <text x={6} dy="0.35em" fontSize={FONT_SIZE.tile}>
        {name}
      </text>
    </g>
  );
}
