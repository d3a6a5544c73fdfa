import { allowedPart } from "../../../workspace/file-names.ts";
import { download } from "../../stores/workspace/download.ts";

const STYLES = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-opacity",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "font-weight",
];
const FONTS = '"JetBrains Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace';

/** Saves a diagram as it is shown, in a file that needs none of the page's styles. */
export function saveSvg(diagram: SVGSVGElement, name: string): void {
  for (const animation of diagram.getAnimations({ subtree: true })) animation.finish();
  const copy = document.importNode(diagram, true);
  const copies = [...copy.querySelectorAll("*")];
  for (const [index, original] of [...diagram.querySelectorAll("*")].entries()) {
    const element = copies[index];
    if (original.matches(".diagram-traveller")) element?.remove();
    else if (element) inlineStyle(element, getComputedStyle(original));
  }
  const { x, y, width, height } = diagram.viewBox.baseVal;
  const ground = document.createElementNS(diagram.namespaceURI, "rect");
  const fill = getComputedStyle(diagram).getPropertyValue("--surface");
  for (const [key, value] of Object.entries({ x, y, width, height, fill }))
    ground.setAttribute(key, `${value}`);
  copy.prepend(ground);
  copy.removeAttribute("class");
  const attributes = {
    width: Math.ceil(2 * width),
    height: Math.ceil(2 * height),
    "font-family": FONTS,
    style: "font-variant-ligatures: none",
  };
  for (const [key, value] of Object.entries(attributes)) copy.setAttribute(key, `${value}`);
  copy.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
  // XML has no way to write most control characters.
  const text = new XMLSerializer()
    .serializeToString(copy)
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
  download(`${allowedPart(name).slice(0, 80)}.svg`, text);
}

function inlineStyle(element: Element, style: CSSStyleDeclaration): void {
  for (const name of element.getAttributeNames())
    if (/^(class|style|role|tabindex|data-.*|aria-.*)$/.test(name)) element.removeAttribute(name);
  if (style.opacity !== "1") element.setAttribute("opacity", style.opacity);
  if (element.matches("g, title")) return;
  for (const name of STYLES)
    element.setAttribute(name, style.getPropertyValue(name).replaceAll("px", ""));
  if (style.textDecorationLine !== "none")
    element.setAttribute("text-decoration", style.textDecorationLine);
}
