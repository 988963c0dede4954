// The zod schemas describe exactly what JSON makes of the TypeScript types. `npm run typecheck` runs this.
import type { eventSchema, FailureEvent, PipelineEvent, Result, resultSchema } from '@wellposed/core';
import type { StudyEvent, StudyResult, studyEventSchema, studyResultSchema } from '@wellposed/studies';
import { expectTypeOf } from 'vitest';
import type { z } from 'zod';

/** What JSON makes of a type. Of the open `details`, only the names of the stages are compared. */
type Json<Value> = unknown extends Value
  ? unknown
  : Value extends Float64Array | Int32Array
    ? number[]
    : Value extends readonly (infer Item)[]
      ? Json<Item>[]
      : Value extends object
        ? { -readonly [Key in keyof Value]: Key extends 'details' ? keyof Value[Key] : Json<Value[Key]> }
        : Value;

/** Each member of a union under its `type`, so that a mismatch names the event. */
type ByType<Event extends { type: string }> = { [Member in Event as Member['type']]: Json<Member> };

expectTypeOf<Json<z.output<typeof resultSchema>>>().toEqualTypeOf<Json<Result>>();
expectTypeOf<ByType<z.output<typeof eventSchema>>>().toEqualTypeOf<ByType<PipelineEvent | FailureEvent>>();
/** A study's own file is as open as a pipeline file, which has a schema of its own. */
type Findings<Value> = Json<Omit<Value, 'study'>>;
type Before<Event> = Exclude<Event, { type: 'result' }>;
expectTypeOf<Findings<z.output<typeof studyResultSchema>>>().toEqualTypeOf<Findings<StudyResult>>();
expectTypeOf<ByType<Before<z.output<typeof studyEventSchema>>>>().toEqualTypeOf<
  ByType<Before<StudyEvent | FailureEvent>>
>();
// @ts-expect-error Even an optional field that only one side has is a mismatch.
expectTypeOf<Json<z.output<typeof resultSchema>>>().toEqualTypeOf<Json<Result & { extra?: number }>>();
