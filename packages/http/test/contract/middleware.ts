import { describe } from "vitest";
import { onExpress, onFastify, onHono } from "../frameworks";
import { expressWays } from "./express";
import { fastifyWays } from "./fastify";
import { honoWays } from "./hono";
import { contract } from "./index";

/** All that is asked of Hono, Express and Fastify, for one release of each. */
export function middlewareContracts({ express, fastify, ...hono }) {
  contract("hono", onHono(hono));
  contract("express", onExpress(express));
  contract("express with express.json", onExpress(express, express.json({ limit: 2000 })));
  contract("fastify", onFastify(fastify));
  describe("Hono", () => honoWays(hono));
  describe("Express", () => expressWays(express));
  describe("Fastify", () => fastifyWays(fastify));
}
