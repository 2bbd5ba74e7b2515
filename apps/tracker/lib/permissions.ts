"use client";

import { createPermissionsContext } from "@bylaw/react";
import type { authority } from "./authority";

export const { PermissionsProvider, Can, usePermissions } = createPermissionsContext<typeof authority>();
