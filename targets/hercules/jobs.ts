import { IDAW_BLOCK_BYTES } from '../../model/channel/indirect-addressing';
import { ccwIndexAt, GuestProgram, PROGRAM_ADDRESS } from '../s370/guest-program';
import type { Csw, StartRequest } from '../target';
import { HALF_BYTES, type Job, MOST_JOBS } from './guest';

/** Lays out as many of the first programs as one half of storage and the monitor's list will hold. */
export function jobsFor(requests: readonly StartRequest[]): Job[] {
  const jobs: Job[] = [];
  let origin = PROGRAM_ADDRESS;
  for (const { unit, program: ccws } of requests.slice(0, MOST_JOBS)) {
    const program = new GuestProgram(ccws, origin);
    origin += Math.ceil(program.image.length / IDAW_BLOCK_BYTES) * IDAW_BLOCK_BYTES;
    if (origin > HALF_BYTES) break;
    jobs.push({ unit, program });
  }
  return jobs;
}

/** A CSW counts CCWs from the first program of its half of storage, and an outcome from its own. */
export function countedFrom({ origin }: GuestProgram, csws: readonly Csw[]): Csw[] {
  const before = ccwIndexAt(origin % HALF_BYTES) + 1;
  return csws.map((csw) => (csw.ccw === undefined ? csw : { ...csw, ccw: csw.ccw - before }));
}
