import { serve } from '../targets/exec/serve';
import { ReferenceTarget } from '../targets/reference/reference-target';

export function serveModel(): Promise<void> {
  return serve(new ReferenceTarget(), process.stdin, process.stdout);
}
