// Operators, literals and types as other languages write them.
import type { Diagnostic } from "../../../../text/diagnostic.ts";
import { spanning } from "../../../../text/span.ts";
import { quoted } from "../../../../text/words.ts";
import { isUnit } from "../../read/numbers.ts";
import { fix, replace, syntaxError } from "../../syntax-error.ts";
import { isOneOf } from "../../tokens.ts";
import type { ErrorSite } from "../error-site.ts";
import { rewrite, type Recogniser } from "./recogniser.ts";

export const EXPRESSION_MISTAKES: readonly Recogniser[] = [
  negativeNumber,
  malformedNumber,
  unknownUnit,
  unitAfterName,
  recordWithColon,
  filterWithoutQuantity,
  angleBrackets,
];

function negativeNumber(site: ErrorSite): Diagnostic | undefined {
  const { found, next } = site;
  if (found.text !== "-" || next.kind === "symbol" || !site.accepts("0")) return undefined;
  return syntaxError(spanning(found, next), "There are no negative numbers.", {
    hint: "Numbers start at 0, and a subtraction that would go below it fails.",
  });
}

function malformedNumber(site: ErrorSite): Diagnostic | undefined {
  const { found } = site;
  const isWellFormed = /^(?:\d+(?:[_.]\d+)*(?:[eE]\d+)?|0x[\da-fA-F]+(?:_[\da-fA-F]+)*)$/.test(
    found.text,
  );
  if (found.kind !== "number" || isWellFormed) return undefined;
  if (/^[\d._]+e$/i.test(found.text) && site.next.text === "-") {
    return syntaxError(
      spanning(found, site.at(site.index + 2)),
      "Numbers are whole: an exponent cannot be negative.",
      {
        hint: "Count in a smaller unit, or multiply first and then divide: `n * 3 / 1000`.",
      },
    );
  }
  if (/^[\d._]+e$/i.test(found.text) && site.next.text === "+") {
    const exponent = site.at(site.index + 2);
    const whole = spanning(found, exponent);
    return syntaxError(whole, "An exponent has no sign.", {
      fix: rewrite(whole, found.text + exponent.text),
    });
  }
  if (/^[\d_]+n$/.test(found.text)) {
    return syntaxError(found, "Every number has 256 bits, so it needs no `n`.", {
      fix: rewrite(found, found.text.slice(0, -1)),
    });
  }
  if (found.text === "0x") {
    return syntaxError(found, 'Hex needs digits. No bytes at all are written `""`.', {
      fix: rewrite(found, '""'),
    });
  }

  return syntaxError(found, `${quoted(found.text)} is neither a number nor a name.`, {
    hint: /^0x/i.test(found.text)
      ? "Hex is `0x` and then the digits 0 to 9 and a to f."
      : "A number holds digits, with single `_` between them. A name starts with a letter.",
  });
}

/** `n days`. Where the word is no unit, as in `f(pot ether)`, the fix does not parse. */
function unitAfterName(site: ErrorSite): Diagnostic | undefined {
  const { found, previous } = site;
  if (previous.kind !== "name" || found.startsLine || !isUnit(found.text)) return undefined;
  const product = `${previous.text} * 1 ${found.text}`;
  const bindsTighter = ["/", "%", "**"].includes(site.at(site.index - 2).text);
  return syntaxError(found, "A unit follows only a literal number.", {
    fix: rewrite(spanning(previous, found), bindsTighter ? `(${product})` : product),
  });
}

function unknownUnit({ found, previous }: ErrorSite): Diagnostic | undefined {
  if (previous.kind !== "number" || found.kind !== "name" || found.startsLine) return undefined;

  if (/^eth(?:ers?)?$/i.test(found.text)) {
    return syntaxError(found, "The units are `ether`, `gwei` and `wei`.", {
      fix: rewrite(found, "ether"),
    });
  }
  if (!/^[A-Z]/.test(found.text)) return undefined;
  return syntaxError(found, "A number is not followed by its type.", {
    hint: `A selector takes the number alone: \`--[ ${previous.text} ]->\`. To create an amount, write ${quoted(`new ${found.text}(${previous.text})`)}.`,
  });
}

/** After `{ a :` the parser expects a type, so it gets stuck anywhere up to the next comma. */
function recordWithColon(site: ErrorSite): Diagnostic | undefined {
  const brace = site.unit.open.findLast(({ text }) => text === "{");
  if (!brace) return undefined;
  const start = site.tokens.indexOf(brace);
  const end = site.closerFor(start);
  if (end === undefined || site.source(start, end).search(/\|->|↦/) >= 0) return undefined;
  const colons = site.tokens
    .slice(start, end)
    .filter(({ text }, index) => text === ":" && isOneOf(site.at(start + index - 2), "{ ,"));
  const [colon] = colons;
  if (!colon) return undefined;
  const edits = colons.map((each) =>
    replace(each, site.text[each.from - 1] === " " ? "|->" : " |->"),
  );
  return syntaxError(colon, "A record's field is given with `|->`, not `:`.", {
    fix: { title: "Write `|->`", edits },
  });
}

function filterWithoutQuantity(site: ErrorSite): Diagnostic | undefined {
  const { found, previous, next } = site;
  const start = previous.text === "such" ? previous : found;
  const isFilter = start.text === "such" && (start === previous || next.text === "that");
  if (!isFilter || !isOneOf(site.unit.open.at(-1), "--[ <-[ [ (")) return undefined;
  if (start === found && site.accepts("such that")) return undefined;
  return syntaxError(start, "A filter starts with how many elements must match.", {
    hint: "Write `any`, `one`, `nonempty`, `every` or `empty` first: `any x such that x > 1`.",
  });
}

function angleBrackets(site: ErrorSite): Diagnostic | undefined {
  const { found, previous, index } = site;
  if (found.text !== "<" || previous.kind !== "name") return undefined;
  const [argument, closer] = [site.at(index + 1), site.at(index + 2)];
  const span = spanning(previous, closer);
  const word = previous.text.toLowerCase();
  if (word === "map" || word === "mapping") {
    return syntaxError(found, "A map's type is written `map Key => Value`.");
  }
  if (closer.text !== ">") return undefined;
  if (word === "option") {
    return syntaxError(span, `This type is written ${quoted(`${word} ${argument.text}`)}.`, {
      fix: rewrite(span, `${word} ${argument.text}`),
    });
  }
  return syntaxError(found, "Type arguments stand in square brackets.", {
    fix: fix("Write `[ ]`", replace(found, "["), replace(closer, "]")),
  });
}
