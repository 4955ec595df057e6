package org.afterglow.cli;

/** One of the command's verbs, with its options filled in. */
interface Subcommand {
  /** Gives the exit status. */
  int run(Console console) throws Failure;
}
