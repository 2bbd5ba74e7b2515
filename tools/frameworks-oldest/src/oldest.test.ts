import "reflect-metadata";
import * as common from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { initTRPC, TRPCError } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { observable } from "@trpc/server/observable";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import { basicAuth } from "hono/basic-auth";
import { streamText } from "hono/streaming";
import { notFound, redirect } from "next/navigation.js";
import { map } from "rxjs";
import { vi } from "vitest";
import { middlewareContracts } from "../../../packages/http/test/contract/middleware";
import { nestContract } from "../../../packages/http/test/contract/nest";
import { nextContract } from "../../../packages/http/test/contract/next";
import { trpcContract } from "../../../packages/http/test/contract/trpc";

// The adapters import their peers from their own package: give them these releases.
vi.mock("../../../packages/http/node_modules/@nestjs/common/index.js", () => import("@nestjs/common"));
vi.mock("../../../packages/http/node_modules/@nestjs/core/index.js", () => import("@nestjs/core"));
vi.mock("../../../packages/http/node_modules/@trpc/server/dist/index.mjs", () => import("@trpc/server"));
vi.mock("../../../packages/http/node_modules/next/navigation.js", () => import("next/navigation.js"));
vi.mock("../../../packages/http/node_modules/next/headers.js", () => ({
  headers: async () => new Headers({ "accept-language": "de" }),
}));

middlewareContracts({ express, fastify, Hono, basicAuth, streamText });
const nest = { ...common, NestFactory, map };
nestContract(nest, { name: "Express", adapter: () => new ExpressAdapter() });
nextContract({ notFound, redirect });
trpcContract({ initTRPC, TRPCError, fetchRequestHandler, observable });
