import { recordOf } from "../../core/type-facts.ts";
import type { Field, RecordType, Type } from "../../core/types.ts";
import type { Body } from "../contract-unit.ts";
import type { FileUnit, Struct } from "../file-unit.ts";
import { call, operand, sol } from "../tree/code.ts";
import type { Code } from "../tree/code.ts";
import { structOf } from "./memory-type.ts";

/** With more fields than this, a struct is filled one member at a time to spare the stack. */
const MOST_AT_ONCE = 5;

function requireRecord(type: Type): RecordType {
  const record = recordOf(type);
  if (!record) throw new Error(`expected a record, found a ${type.kind}`);
  return record;
}

export function fieldsOf(type: Type): readonly Field[] {
  return requireRecord(type).fields;
}

export function fieldIndex(type: Type, name: string): number {
  return fieldsOf(type).findIndex((field) => field.name === name);
}

export function fieldType(type: Type, name: string): Type {
  const field = fieldsOf(type).find((field) => field.name === name);
  if (!field) throw new Error(`the record has no field ${name}`);
  return field.type;
}

export function memberName(file: FileUnit, type: Type, name: string): string {
  return structOf(file, type, requireRecord(type)).members[fieldIndex(type, name)]?.name ?? name;
}

/** A field of a record in memory. */
export function member(file: FileUnit, record: Code, type: Type, name: string): Code {
  return sol`${operand(record)}.${memberName(file, type, name)}`;
}

/** `fields` are in order, and have their cell types. */
export function buildRecord(body: Body, type: Type, fields: readonly Code[]): Code {
  const struct = structOf(body.file, type, requireRecord(type));
  if (fields.length > 0 && fields.length <= MOST_AT_ONCE) return call(struct.name, fields);
  return fillStruct(body, struct, fields);
}

/** Member by member, so that no two of the values are on the stack at once. */
export function fillStruct(body: Body, struct: Struct, fields: readonly Code[]): Code {
  const record = body.declare("record", `${struct.name} memory`);
  for (const [index, field] of fields.entries())
    body.line(sol`${record}.${struct.members[index]?.name ?? ""} = ${field}`);
  return { ...record, isStable: true };
}
