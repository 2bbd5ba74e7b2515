import pg from "pg";
import { afterAll, beforeAll } from "vitest";
import { openPostgres } from "./engines";
import { denying } from "./holders";

export let postgres: Awaited<ReturnType<typeof openPostgres>>;
export let pool: pg.Pool;
export const filterOf = (attributes, conditions) => denying(attributes, conditions).filter("read", "Row");

/** Opens `postgres` and `pool` for the tests of a file, with columns of awkward types. */
export function useThings() {
  beforeAll(async () => {
    postgres = await openPostgres();
    pool = new pg.Pool({ connectionString: postgres.url, max: 1 }).on("error", () => {});
    await postgres.query(`
    create extension citext;
    create type state as enum ('open', 'shut', 'sealed');
    create domain word as text;
    create collation loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
    create table things (n integer, state state, wide bigint, name text, wides bigint[], mail citext, code text,
      team_id integer, at timestamp, states state[], words word[], tags jsonb, uid uuid, pad char(3), nick text collate loose);
    insert into things (n, state, wide, name, wides, mail, code, team_id) values
      (1, 'open', 1, 'a', '{1}', 'Ada', 'x:a', 1), (2, 'sealed', 3000000000, 'b', '{3000000000}', 'ada', 'x:b', 2);
    create table teams (id integer, lead integer);
    insert into teams values (2, 7);
    create schema other;
    create table other.things as select * from things;
    create table other.teams as select 1 as id, 7 as lead`);
  });
  afterAll(() => pool.end().then(postgres.close));
}
