/** `.ci/run` sets this. It plays every round, and runs the command from dist/ and not its bundle. */
export const LONG = Boolean(process.env.COLLOCATE_LONG_TESTS);

/** How many rounds a kill or property test plays: a few in `npm test`, and all in `.ci/run`. */
export const rounds = (few, all) => (LONG ? all : few);
