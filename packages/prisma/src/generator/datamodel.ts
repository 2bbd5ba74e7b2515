// The parts that are read of what Prisma hands a generator.

export interface Field {
  readonly name: string;
  readonly dbName?: string | null;
  readonly kind: "scalar" | "enum" | "object" | "unsupported";
  readonly type: string;
  readonly nativeType?: readonly [string, readonly string[]] | null;
  readonly isList: boolean;
  readonly isRequired: boolean;
  readonly isId: boolean;
  readonly isUnique: boolean;
  readonly relationName?: string;
  readonly relationFromFields?: readonly string[];
  readonly relationToFields?: readonly string[];
}

export interface Model {
  readonly name: string;
  readonly dbName?: string | null;
  readonly schema?: string | null;
  readonly fields: readonly Field[];
  readonly primaryKey?: { readonly fields: readonly string[] } | null;
  readonly uniqueFields: readonly (readonly string[])[];
}

export interface Datamodel {
  readonly models: readonly Model[];
  readonly enums: readonly {
    readonly name: string;
    readonly values: readonly { readonly name: string; readonly dbName?: string | null }[];
  }[];
}

export interface GeneratorOptions {
  readonly generator: { readonly output: { readonly value: string }; readonly config: object };
  readonly datasources: readonly { readonly activeProvider: string }[];
  readonly dmmf: { readonly datamodel: Datamodel };
}
