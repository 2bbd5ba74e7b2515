import type { Can } from "@bylaw/holders/internal";
import { Budget, unlessCutShort } from "../logic/budget";
import type { Asker, Reading } from "../logic/conditions";
import { FALSE, type Formula } from "../logic/formula";
import { type Place, type Subject, wayTo } from "../logic/places";
import type { Values } from "../logic/probe";
import { isPossible } from "../logic/search";
import { inheritedAt, readingOf } from "../logic/translate";
import type { Party } from "./audiences";
import { type Context, SIDES } from "./context";
import { reachOf } from "./reach";
import { nameOf } from "./spread";
import type { Side } from "./types";

/** How often a search follows one relation on the way to a record, and how many it follows in all. */
const MAX_REPEATS = 3;
const MAX_DEPTH = 12;
const STEPS_TO_UNFOLD = 100;

export type Askers = Record<Side, Asker>;

/** The ways in which the answer of a `can` may turn. */
type Turns = ReadonlySet<string>;
const turnOf = (can: Can, hope: boolean, to: Side) => `${to} ${hope} ${nameOf(can)}`;

function isNear(place: Place): boolean {
  const way = wayTo(place);
  const repeats = way.filter(({ from }) => from?.relation === place.from?.relation);
  return way.length <= MAX_DEPTH && repeats.length <= MAX_REPEATS;
}

/** Reads `can` for the two sides of one party. */
class Inheritance {
  readonly askers: Askers;
  readonly #answers = new Map<string, Formula>();
  #budget = new Budget(0);
  #rings = 0;

  /** Without `follows`, the `can` of a related record stays an atom, of which only the `turns` are known. */
  constructor(
    readonly context: Context,
    readonly party: Party,
    thorough: boolean,
    readonly turns: () => Turns,
    readonly follows: boolean,
  ) {
    const asker = (side: Side): Asker => ({
      holder: party.holder,
      thorough,
      reaches: reachOf(context, party, side, thorough),
      can: (can, at) => (at.asking ? this.unfold(side, can, at) : this.#related(side, can, at)),
    });
    this.askers = { before: asker("before"), after: asker("after") };
  }

  /** The rules behind a `can`. A question that comes round to itself on one record proves nothing. */
  unfold(side: Side, can: Can, at: Reading): Formula {
    const { asking = [], place, hope } = at;
    const question = `${hope} ${can.action}`;
    if (asking.includes(question)) {
      this.#rings++;
      return FALSE;
    }
    const key = JSON.stringify([side, place.id, question]);
    const known = this.#answers.get(key);
    if (known !== undefined) return known;
    if (asking.length === 0) this.#budget = new Budget(this.context.steps);
    this.#budget.spend(STEPS_TO_UNFOLD);
    const rings = this.#rings;
    const trial = inheritedAt({ ...at, asker: this.askers[side], asking: [...asking, question] }, can.action);
    const answer = this.context.logic.allowed(this.party[side], trial);
    if (rings === this.#rings || asking.length === 0) this.#answers.set(key, answer);
    return answer;
  }

  #related(side: Side, can: Can, at: Reading): Formula {
    const { logic, spread } = this.context;
    const { place, hope } = at;
    const atom = (of: Side) => {
      const define = this.follows && isNear(place) ? () => this.unfold(of, can, at) : undefined;
      return logic.flag(JSON.stringify([this.context.idOf(this), of, hope, place.id, can.action]), {
        type: "can",
        place,
        define,
      });
    };
    const gains = (to: Side) => spread.questions.has(nameOf(can)) && this.turns().has(turnOf(can, hope, to));
    if (!SIDES.some(gains)) return atom("before");
    // A side that never loses has all that the other has.
    const other = side === "before" ? "after" : "before";
    return gains(other) ? atom(side) : logic.any([atom(other), atom(side)]);
  }
}

/**
 * Finds in which directions each `can` may turn, by induction over the steps of the least fixed point: it assumes that
 * none does, and drops each assumption that the rules do not carry from the related records to the record itself.
 */
function turnsOf(context: Context, party: Party, fixed: Values, thorough: boolean): Turns {
  const { logic, spread, steps, today, negates } = context;
  const turns = new Set<string>();
  for (let known = -1; known < turns.size; ) {
    known = turns.size;
    const assumed = new Set(turns);
    const inheritance = new Inheritance(context, party, thorough, () => assumed, false);
    for (const can of spread.questions.values()) {
      const subject = logic.vocabulary.subjects.get(can.subject) as Subject;
      for (const hope of negates ? [false, true] : [false]) {
        const at = readingOf(subject, inheritance.askers.before, fixed, hope);
        for (const to of SIDES.filter((side) => !turns.has(turnOf(can, hope, side)))) {
          const mayTurn = unlessCutShort(() => {
            const [was, is] = SIDES.map((side) => inheritance.unfold(side, can, at)) as [Formula, Formula];
            const goal = to === "after" ? logic.all([-was, is]) : logic.all([was, -is]);
            const setting = { fixed, plain: false, today, budget: new Budget(steps) };
            return isPossible(logic, goal, setting, logic.atomsOfOne(was, is));
          });
          if (mayTurn !== false) turns.add(turnOf(can, hope, to));
        }
      }
    }
  }
  return turns;
}

/** The party as each side's rules see it. */
export function askersOf(context: Context, party: Party, fixed: Values, thorough: boolean): Askers {
  let turns: Turns | undefined;
  return new Inheritance(context, party, thorough, () => (turns ??= turnsOf(context, party, fixed, thorough)), true)
    .askers;
}
