// Mistakes that one token in place of another fixes.
import type { Respelling } from "../slip.ts";

export const RESPELLINGS: readonly Respelling[] = [
  { written: "&&", fix: "and", subject: "The operator is", isAlwaysWrong: true },
  { written: "||", fix: "or", subject: "The operator is", isAlwaysWrong: true },
  { written: "&", fix: "and", subject: "The operator is", where: "betweenTests" },
  { written: "|", fix: "or", subject: "The operator is", where: "betweenTests" },
  { written: "===", fix: "=", subject: "Equality is written", isAlwaysWrong: true },
  { written: "is :=", fix: "=", subject: "A comparison is written", where: "condition" },
  { written: "!==", fix: "!=", subject: "Inequality is written", isAlwaysWrong: true },
  { written: "/= <>", fix: "!=", subject: "Inequality is written" },
  { written: "=>", fix: ">=", subject: "The operator is", where: "condition" },
  { written: "=<", fix: "<=", subject: "The operator is" },
  { written: "mod", fix: "%", subject: "The remainder is written" },
  { written: "× ·", fix: "*", subject: "Multiplication is written" },
  { written: "÷", fix: "/", subject: "Division is written" },
  { written: "– — −", fix: "-", subject: "Subtraction is written" },
  { written: "except", fix: "catch", subject: "A failure is handled with" },
  { written: "where with if when suchthat st |", fix: "such that", subject: "A filter says" },
  { written: "= := :", fix: "is", subject: "A type is defined with", where: "typeHead" },
  { written: "= ==", fix: ":=", subject: "A value is given with" },
  { written: "-> --> → : , to <=>", fix: "=>", subject: "A map's arrow is" },
  { written: "=> -> <-> ==>", fix: "<=>", subject: "A linking's arrow is" },
  { written: "return => -->", fix: "returns", subject: "A result is declared with" },
  { written: ":= -> =>", fix: "|->", subject: "A record's field is given with", where: "braces" },
  { written: "=> ->", fix: ".", subject: "A lambda's body starts after", where: "lambda" },
];
