// The work on streams and files, required at first use. A program that has neither never loads it.

type Work = typeof import('#work');

let all: Work | undefined;

export function work(): Work {
  return (all ??= require('#work') as Work);
}
