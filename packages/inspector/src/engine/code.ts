import { prefix } from "./paths";
import type { Run } from "./run";

/** Past this many nodes a function calls others, since the engine will not optimise a very long one. */
const NODES_PER_FUNCTION = 120;

let forbidden = false;

export type Compiled = (value: unknown, run: Run) => unknown;

/** What writing code needs to know of a node. */
interface Node {
  readonly kind: string;
  readonly heavy: boolean;
  emit?(code: Code, value: string, path: readonly string[]): string;
}

type Enter = (node: never, value: unknown, run: Run, steps: number) => unknown;

/**
 * The source of one function. Of a shape, only field names enter it, and only through `text`; every other value is
 * handed in as a constant. Nothing from an input ever does.
 */
export class Code {
  /** How many loops enclose the code now being written. */
  loops = 0;
  usesRun = false;
  private source = "";
  private variables = 0;
  private nodes = 0;
  private readonly constants = new Map<unknown, string>();

  constructor(
    /** True for a function that reports reasons and builds the output; false for one that only says yes or no. */
    readonly reports: boolean,
    private readonly enter: Enter,
  ) {}

  /** The run, for code that needs it even when it does not report. */
  get run(): string {
    this.usesRun = true;
    return "run";
  }

  line(source: string): void {
    this.source += `${source}\n`;
  }

  text(name: string): string {
    return JSON.stringify(name);
  }

  constant(value: unknown): string {
    const name = this.constants.get(value) ?? `c${this.constants.size}`;
    this.constants.set(value, name);
    return name;
  }

  variable(): string {
    return `v${this.variables++}`;
  }

  declare(initial = "undefined"): string {
    const name = this.variable();
    this.line(`let ${name} = ${initial};`);
    return name;
  }

  /** What to do about a violation. `report` is an expression that reports it and says whether to stop. */
  fault(report: string): string {
    return this.reports ? `{ if (${report}) return; }` : "return false;";
  }

  /** Marks this point, and gives an expression that is true later on if nothing was reported since. */
  clean(): string {
    return this.reports ? `run.reasons.length === ${this.declare("run.reasons.length")}` : "true";
  }

  /**
   * Whether the code now being written may meet one object many times over. A function that reports is also called
   * for parts of a value, and the memo sees only what it is called with.
   */
  get repeats(): boolean {
    return this.loops > 0 || (this.reports && this.nodes > 1);
  }

  node(node: Node, value: string, path: readonly string[]): string {
    if (!node.emit || this.nodes++ >= NODES_PER_FUNCTION) return this.call(node, value, path);
    if (!node.heavy || !this.repeats) return node.emit(this, value, path);
    if (node.kind !== "scalar") return this.call(node, value, path);
    this.line(`if (typeof ${value} === "object") {`);
    this.call(node, value, path);
    this.line("} else {");
    node.emit(this, value, path);
    this.line("}");
    return value;
  }

  /** Hands the value to the node's own function, by way of the memo. */
  call(node: Node, value: string, path: readonly string[]): string {
    return this.callFound(this.constant(node), value, path);
  }

  /** The same, for the node that an expression gives. */
  callFound(node: string, value: string, path: readonly string[]): string {
    const start = this.declare(`${this.run}.reasons.length`);
    const output = this.declare(`${this.constant(this.enter)}(${node}, ${value}, run, ${path.length})`);
    const report = this.fault(`${this.constant(prefix)}(run.reasons, ${start}, [${path}]), run.halted`);
    this.line(`if (run.reasons.length > ${start}) ${report}`);
    return output;
  }

  /** The function for a node, or `null` where the platform forbids generating code. */
  compile(node: Node): Compiled | null {
    if (forbidden) return null;
    const output = this.node(node, "input", []);
    const names = [...this.constants.values()];
    const body = `${this.source}return ${this.reports ? output : "true"};`;
    try {
      const make = new Function(
        "constants",
        `"use strict"; const [${names}] = constants; return (input, run) => {\n${body}\n};`,
      );
      return make([...this.constants.keys()]);
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      forbidden = true;
      return null;
    }
  }
}
