import type { Command } from 'commander';

export function addDecideCommand(_program: Command): void {}
