export const EXIT_FAULT = 1;
export const EXIT_USAGE = 2;

/** Ends a command. Without a message, the cause has been printed already. */
export class Failure extends Error {
  constructor(
    message = "",
    readonly status = EXIT_FAULT,
  ) {
    super(message);
  }
}

/** Runs a command and sets the exit status. No stack trace is printed, even for a bug. */
export async function runCommand(program: string, main: (words: string[]) => void | Promise<void>): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    // A reader such as `head` may close the pipe early, which is no fault.
    stream.on("error", ({ code }: NodeJS.ErrnoException) => {
      if (code !== "EPIPE") process.exitCode = EXIT_FAULT;
    });
  }
  try {
    await main(process.argv.slice(2));
  } catch (thrown) {
    const expected = thrown instanceof Failure;
    const message = thrown instanceof Error ? thrown.message : String(thrown);
    if (!expected) process.stderr.write(`${program}: internal error: ${message}\n`);
    else if (message) process.stderr.write(`${program}: error: ${message}\n`);
    process.exitCode = expected ? thrown.status : EXIT_FAULT;
  }
}
