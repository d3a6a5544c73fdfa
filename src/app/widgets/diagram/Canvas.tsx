import { Maximize2 } from "lucide-react";
import { useLayoutEffect, useMemo, useRef, useState, type ReactNode, type Ref } from "react";
import { fitInto } from "../../model/diagram/fit.ts";
import { captionOfFrame } from "../../model/diagram/frame-names.ts";
import type { Layout } from "../../model/diagram/layout.ts";
import type { Scene } from "../../model/diagram/scene.ts";
import { FONT_SIZE, type Rect, type Size } from "../../model/diagram/typeset.ts";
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
          {[...fitted.layout.frameNames].map(([name, rect]) => (
            <FrameName key={name} name={name} {...rect} />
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

function FrameName({ name, x, y, width, height }: Rect & { readonly name: string }): ReactNode {
  return (
    <g className="diagram-frame-name" transform={`translate(${x} ${y})`}>
      <rect width={width} height={height} rx={5} />
      <text x={width / 2} y={height / 2} dy="0.35em" textAnchor="middle" fontSize={FONT_SIZE.tile}>
        {captionOfFrame(name)}
      </text>
    </g>
  );
}
