import { editor } from "./monaco.ts";
import { widgetColours } from "./widget-colours.ts";

const THEME = "playground";
const SYNTAX = ["keyword", "modifier", "type", "routine", "literal", "string", "arrow"];

export function followPageTheme(): void {
  const options = { attributeFilter: ["data-theme"] };
  new MutationObserver(applyPageTheme).observe(document.documentElement, options);
  applyPageTheme();
}

/** Monaco cannot read CSS variables, so it is given their values. */
export function applyPageTheme(): void {
  const scheme = document.documentElement.dataset["theme"];
  const style = getComputedStyle(document.documentElement);
  const token = (name: string): string => longHex(style.getPropertyValue(`--${name}`).trim());
  editor.defineTheme(THEME, {
    base: scheme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: [
      { token: "", foreground: token("text"), background: token("surface") },
      { token: "keyword", foreground: token("syntax-keyword") },
      { token: "number", foreground: token("syntax-literal") },
      { token: "string", foreground: token("syntax-string") },
      { token: "comment", foreground: token("syntax-comment") },
      { token: "delimiter", foreground: token("text-muted") },
      ...SYNTAX.map((name) => ({ token: `syntax-${name}`, foreground: token(`syntax-${name}`) })),
    ],
    colors: {
      ...widgetColours(token),
      focusBorder: token("accent"),
      "editor.background": token("surface"),
      "editor.foreground": token("text"),
      "editor.lineHighlightBackground": `${token("text")}08`,
      "editor.selectionBackground": `${token("accent")}38`,
      "editor.inactiveSelectionBackground": `${token("accent")}20`,
      "editorBracketMatch.background": `${token("accent")}20`,
      "editorBracketMatch.border": `${token("accent")}00`,
      "editorError.foreground": token("danger"),
      "editorWarning.foreground": token("warning"),
      "editorLineNumber.foreground": token("text-faint"),
      "editorLineNumber.activeForeground": token("text"),
      "editorWidget.background": token("surface"),
      "editorWidget.border": token("border-strong"),
      "scrollbar.shadow": `${token("text")}00`,
      "scrollbarSlider.background": `${token("text")}20`,
    },
  });
  editor.setTheme(THEME);
}

/** The build shortens `#ffffff` to `#fff`, which Monaco refuses. */
function longHex(colour: string): string {
  return colour.length === 4 ? colour.replaceAll(/[\da-f]/gi, "$&$&") : colour;
}
