// What comes from outside has a Solidity type, which says less than the declared one.
import type { SourceLocation } from "../../../text/span.ts";
import { recordOf, shapeOf } from "../../core/type-facts.ts";
import { typeKey } from "../../core/type-name.ts";
import type { Qualified, Type } from "../../core/types.ts";
import { isEmpty } from "../cells/measure.ts";
import type { Body } from "../contract-unit.ts";
import { failIf } from "../failures.ts";
import { ONE, ZERO, allOf, binary, not, sol, stable } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { forEachItem, lengthOf, listType } from "../values/arrays.ts";
import { equal } from "../values/convert.ts";
import { localType, memoryType, typeWord } from "../values/memory-type.ts";
import { member } from "../values/records.ts";

export function validate(
  body: Body,
  value: Code,
  { quantity, type }: Qualified,
  name: string,
  span: SourceLocation,
): void {
  const tests = conditions(body, value, { quantity, type });
  if (tests.length > 0)
    failIf(
      body,
      not(allOf(tests)),
      { cause: "badInput", name, expected: { quantity, type } },
      span,
    );
}

function conditions(body: Body, value: Code, { quantity, type }: Qualified): Code[] {
  const tests: Code[] = [];
  if (quantity === "empty") return [isEmpty(body, { type, code: value })];
  if (shapeOf(type) === "amount" && quantity === "nonempty") tests.push(binary(value, "!=", ZERO));
  if (type.kind === "collection") {
    if (quantity === "one") tests.push(binary(lengthOf(value), "==", ONE));
    if (quantity === "nonempty") tests.push(binary(lengthOf(value), "!=", ZERO));
    if (type.form === "option" && quantity !== "one")
      tests.push(binary(lengthOf(value), "<=", ONE));
    if (type.form === "set") tests.push(areDistinct(body, value, type.element.type));
  }
  return declaredParts(type).some(isRestricted) ? [...tests, partsFit(body, value, type)] : tests;
}

function declaredParts(type: Type): readonly Qualified[] {
  return type.kind === "collection" ? [type.element] : (recordOf(type)?.fields ?? []);
}

function isRestricted({ quantity, type }: Qualified): boolean {
  if (quantity === "empty" || (quantity !== "any" && shapeOf(type) !== "slot")) return true;
  return (
    (type.kind === "collection" && type.form !== "list") || declaredParts(type).some(isRestricted)
  );
}

function partsFit(outer: Body, whole: Code, type: Type): Code {
  return outer.unit.helper(`fits ${typeKey(type)}`, [whole], () => ({
    name: `_fits${typeWord(outer.file, type)}`,
    parameters: { value: localType(outer.file, type) },
    result: "bool",
    write: (body, { value }) => {
      const test = (part: Code, declared: Qualified): void => {
        if (isRestricted(declared))
          body.if(not(allOf(conditions(body, part, declared))), () => body.return(stable("false")));
      };
      if (type.kind === "collection") forEachItem(body, value, (item) => test(item, type.element));
      for (const field of recordOf(type)?.fields ?? [])
        test(member(body.file, value, type, field.name), field);
      body.return(stable("true"));
    },
  }));
}

export function areDistinct(outer: Body, array: Code, element: Type): Code {
  return outer.unit.helper(`distinct ${memoryType(outer.file, element)}`, [array], () => ({
    name: `_areDistinct${typeWord(outer.file, element)}`,
    parameters: { items: listType(outer, element) },
    result: "bool",
    write: (body, { items }) => {
      body.for(lengthOf(items), (i) => {
        body.for(i, (j) =>
          body.if(equal(sol`${items}[${i}]`, sol`${items}[${j}]`, element), () =>
            body.return(stable("false")),
          ),
        );
      });
      body.return(stable("true"));
    },
  }));
}
