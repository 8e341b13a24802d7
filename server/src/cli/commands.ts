/** The commands of `ilp`, in the order of its help. */
import type { Command } from 'commander';
import { addCheckCommand } from './check';
import { addConvertCommand } from './convert';
import { addLspCommand } from './lsp';
import { addSolveCommand } from './solve';
import { addVerifyCommand } from './verify';

/** An action sets `process.exitCode`. An error that it throws becomes one line and exit code 1. */
export const COMMANDS: readonly ((program: Command) => void)[] = [
  addSolveCommand,
  addCheckCommand,
  addConvertCommand,
  addVerifyCommand,
  addLspCommand,
];
