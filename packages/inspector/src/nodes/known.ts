import type { AbsentNode } from "./absent";
import type { ArrayNode } from "./array";
import type { DecimalNode } from "./decimal";
import type { DictionaryNode } from "./dictionary";
import type { FormNode } from "./form";
import type { IntersectionNode } from "./intersection";
import type { LazyNode } from "./lazy";
import type { ObjectNode } from "./object";
import type { PipeNode, StepNode } from "./pipe";
import type { ReadNode } from "./read";
import type { RequiredNode } from "./required";
import type { ScalarNode } from "./scalar";
import type { UnionNode } from "./union";

/** Every node, told apart by `kind`, so that code which takes shapes apart pulls none of their classes into a bundle. */
export type KnownNode =
  | AbsentNode
  | ArrayNode
  | DecimalNode
  | FormNode
  | IntersectionNode
  | RequiredNode
  | DictionaryNode
  | LazyNode
  | ObjectNode
  | PipeNode
  | ReadNode
  | ScalarNode
  | StepNode
  | UnionNode;
