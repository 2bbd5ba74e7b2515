/**
 * The strongly connected components of what can be reached from `starts`, each after those that it leads to. It is
 * Tarjan's algorithm with a stack of its own, since a chain may be longer than the call stack.
 */
export function componentsOf<Node>(starts: Iterable<Node>, next: (node: Node) => readonly Node[]): Node[][] {
  const components: Node[][] = [];
  const order = new Map<Node, number>();
  const open: Node[] = [];
  const enter = (node: Node) => {
    order.set(node, open.push(node) - 1);
    return { node, own: open.length - 1, lowest: open.length - 1, left: [...next(node)] };
  };
  for (const start of starts) {
    const path = order.has(start) ? [] : [enter(start)];
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const other = frame.left.pop();
      if (other !== undefined) {
        const place = order.get(other);
        if (place === undefined) path.push(enter(other));
        else frame.lowest = Math.min(frame.lowest, place);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, frame.lowest);
      if (frame.lowest < frame.own) continue;
      const component = open.splice(frame.own);
      for (const node of component) order.set(node, Infinity);
      components.push(component);
    }
  }
  return components;
}
