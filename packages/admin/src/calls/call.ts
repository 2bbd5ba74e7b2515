import { haveAtLeast, haveAtMost, object, type Shape, string } from "@bylaw/inspector";
import type { Desk } from "../desk/desk";

/** One thing that the page may ask of the server. */
export interface Call<Input, Output> {
  /** Never set: it carries the type to the page. */
  readonly input?: Input;
  run(desk: Desk, given: unknown): Promise<Output>;
}

export const call = <Input, Output>(
  shape: Pick<Shape<Input>, "parse">,
  answer: (desk: Desk, input: Input) => Output | Promise<Output>,
): Call<Input, Output> => ({ run: async (desk, given) => answer(desk, shape.parse(given)) });

export const PAGE = 25;

export const text = string().should(haveAtMost(1000));
export const name = text.should(haveAtLeast(1));
export const paging = object({ search: text.optional(), after: string().optional() });

/** A cursor that counts the items before its page. */
export const offsetOf = (after: string | undefined): number => (/^\d{1,9}$/.test(after ?? "") ? Number(after) : 0);
