/** The bundler makes this module, which loads every step_definitions/*.steps.ts. */
declare module 'all-step-definitions';
