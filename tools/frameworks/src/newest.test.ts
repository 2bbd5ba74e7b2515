import "reflect-metadata";
import * as common from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { initTRPC, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { observable } from "@trpc/server/observable";
import { notFound, redirect } from "next/navigation.js";
import { map } from "rxjs";
import { vi } from "vitest";
import { nestContract } from "../../../packages/http/test/contract/nest";
import { nextContract } from "../../../packages/http/test/contract/next";
import { trpcContract } from "../../../packages/http/test/contract/trpc";

vi.mock("next/headers.js", () => ({ headers: async () => new Headers({ "accept-language": "de" }) }));

const nest = { ...common, NestFactory, map };
nestContract(nest, { name: "Express", adapter: () => new ExpressAdapter() });
nestContract(nest, { name: "Fastify", adapter: () => new FastifyAdapter() });
nextContract({ notFound, redirect });
trpcContract({ initTRPC, TRPCError, fetchRequestHandler, observable });
