/** As much of Babel's syntax tree and of its interface for plugins as is used here. */
interface Member {
  readonly type: string;
  readonly key: { readonly name?: string };
  readonly computed?: boolean;
  readonly static?: boolean;
  readonly value?: object | null;
  decorators?: readonly { readonly expression: object }[] | null;
}

interface Path<Node> {
  readonly node: Node;
  traverse(visitor: object): void;
  insertAfter(node: object): void;
  remove(): void;
}

interface Babel {
  readonly types: { stringLiteral(text: string): object; staticBlock(body: object[]): object };
  readonly template: { statement(code: string): (parts: object) => object };
}

/**
 * A Babel plugin that calls the decorators of a class's fields as TypeScript's `experimentalDecorators` does. jiti
 * handles those of classes, methods and parameters, but fails on a field's, which TypeORM and Nest have everywhere.
 */
export function fieldDecorators({ types, template }: Babel): object {
  function ClassProperty(path: Path<Member>): void {
    const { node } = path;
    if (!node.decorators?.length) return;
    const call = template.statement(`(0, DECORATOR)(${node.static ? "this" : "this.prototype"}, KEY);`);
    const KEY = node.computed || node.key.name === undefined ? node.key : types.stringLiteral(node.key.name);
    const calls = node.decorators.toReversed().map(({ expression }) => call({ DECORATOR: expression, KEY }));
    node.decorators = null;
    path.insertAfter(types.staticBlock(calls));
    // A field without a value would hide an accessor that its decorator defines.
    if (!node.value) path.remove();
  }
  return { visitor: { Program: (path: Path<unknown>) => path.traverse({ ClassProperty }) } };
}
