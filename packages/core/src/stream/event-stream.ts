import { filter, lastValueFrom, type Observable, tap } from 'rxjs';
import { createEventLog, type TypedEvent } from './event-log.js';

/** A cold Observable that `for await` can read too. Unsubscribing, or leaving the loop, cancels the work. */
export type EventStream<Event> = Observable<Event> & AsyncIterable<Event>;

async function* iterate<Event extends TypedEvent>(source: Observable<Event>): AsyncGenerator<Event, void> {
  const log = createEventLog<Event>();
  let failure: { readonly error: unknown } | undefined;
  const subscription = source.subscribe({
    next: log.add,
    complete: log.close,
    error(error: unknown) {
      failure = { error };
      log.close();
    },
  });
  try {
    for await (const { event } of log.read()) yield event;
    if (failure) throw failure.error;
  } finally {
    subscription.unsubscribe();
  }
}

/** Makes an Observable iterable. The work does not wait for the loop: a slow one misses only transient events. */
export function eventStream<Event extends TypedEvent>(source: Observable<Event>): EventStream<Event> {
  return Object.assign(source, { [Symbol.asyncIterator]: () => iterate(source) });
}

type ResultIn<Event> = Event extends { readonly result: infer Result } ? Result : never;

/**
 * Subscribes to a run or a study, and gives its result. `watch` is shown every event. If it throws, the work is
 * cancelled and fails with that error, which from a plain subscriber RxJS would rethrow as an uncaught exception.
 */
export async function resultOf<Event extends TypedEvent>(
  events: Observable<Event>,
  watch?: (event: Event) => void,
): Promise<ResultIn<Event>> {
  const isResult = (event: Event): event is Event & { result: ResultIn<Event> } => event.type === 'result';
  return (await lastValueFrom(events.pipe(tap(watch), filter(isResult)))).result;
}
