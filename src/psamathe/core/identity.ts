/** Tells a node of the syntax tree or the core from all others, whatever their files and offsets. */
export type NodeId = `node ${number}`;

const ids = new WeakMap<object, NodeId>();
let count = 0;

/** For keys that must be text. An id depends on the order of asking, so it is never printed. */
export function nodeId(node: object): NodeId {
  const id = ids.get(node) ?? `node ${count++}`;
  ids.set(node, id);
  return id;
}
