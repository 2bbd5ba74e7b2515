import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import { basicAuth } from "hono/basic-auth";
import { streamText } from "hono/streaming";
import { middlewareContracts } from "./contract/middleware";

middlewareContracts({ express, fastify, Hono, basicAuth, streamText });
