'use strict';
// Preloaded into a process and its threads, to move the date by SHIFT_CLOCK_MS. The clock still runs.
const realNow = Date.now;
const shift = Number(process.env.SHIFT_CLOCK_MS);

Date.now = () => realNow() + shift;
globalThis.Date = new Proxy(Date, {
  construct: (target, args, subclass) =>
    Reflect.construct(target, args.length > 0 ? args : [Date.now()], subclass),
});
