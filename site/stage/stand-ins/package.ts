/** Stands in the page for schemas/package.ts, which reads files. */

export { version as VERSION } from '../../../package.json';
