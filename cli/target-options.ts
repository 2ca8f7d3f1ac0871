import { type Command, InvalidArgumentError } from 'commander';
import { IMAGE_FORMATS, type ImageFormat } from '../targets/hercules/image-format';
import { DEFAULT_TIMEOUT_SECONDS } from '../targets/target';

export interface TargetOptions {
  readonly target: string;
  readonly imageFormat?: ImageFormat;
  readonly timeout: number;
}

const LONGEST_TIMEOUT_SECONDS = 86_400;

/** The options of every command that speaks to a target. */
export function withTargetOptions(command: Command): Command {
  return command
    .option('--target <target>', 'reference, hercules, hercules:PATH, exec:COMMAND or recorded:LOG', 'reference')
    .option('--image-format <format>', 'aws or het: what Hercules is given as a tape (default: aws)', parseImageFormat)
    .option(
      '--timeout <seconds>',
      'how long the target may take over one request',
      parseSeconds,
      DEFAULT_TIMEOUT_SECONDS,
    );
}

function parseImageFormat(text: string): ImageFormat {
  const format = IMAGE_FORMATS.find((known) => known === text.toLowerCase());
  if (!format) throw new InvalidArgumentError(`Give ${IMAGE_FORMATS.join(' or ')}.`);
  return format;
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= LONGEST_TIMEOUT_SECONDS) return seconds;
  throw new InvalidArgumentError(`Give a number of seconds above 0, up to ${LONGEST_TIMEOUT_SECONDS}.`);
}
