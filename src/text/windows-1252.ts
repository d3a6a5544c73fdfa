/** Bytes 0x80 to 0x9f. Node 20's `TextDecoder` reads them as Latin-1 control characters. */
const UPPER_CONTROLS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A character of UTF-8 beyond ASCII, or else, as the first group, a byte that is part of none. */
const UTF_8_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

/** A byte that Windows-1252 leaves unused, or a word without ASCII that is not a ruled line. */
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|([\xa1-\xff])(?!\1)[\xa1-\xff]{3}/;

export interface EncodingProblem {
  readonly offset: number;
  /** Completes a sentence that starts with the file's name. */
  readonly cause: string;
}

/** One character for each byte. */
export function decodeWindows1252(bytes: Uint8Array): string {
  return latin1(bytes).replace(/[\x80-\x9f]/g, (byte) =>
    UPPER_CONTROLS.charAt(byte.charCodeAt(0) - 0x80),
  );
}

/** Any bytes can be read as Windows-1252, so a wrong guess would garble strings silently. */
export function whyNotWindows1252(bytes: Uint8Array): EncodingProblem | undefined {
  const text = latin1(bytes);
  const matches = [...text.matchAll(UTF_8_OR_STRAY)];
  const strays = matches.filter(([, stray]) => stray);
  if (strays[0] && strays.length * 2 <= matches.length) {
    return { offset: strays[0].index, cause: "mixes UTF-8 with another encoding" };
  }
  const offset = text.search(OTHER_CODE_PAGE);
  return offset < 0 ? undefined : { offset, cause: "is neither UTF-8 nor Windows-1252" };
}

function latin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}
