import type { Command } from 'commander';

export function registerFuzzCommands(_program: Command): void {}
