/** What Node gives every module, and the model and the steps use. */

export { Buffer } from 'buffer';
