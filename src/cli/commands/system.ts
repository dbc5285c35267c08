import type { Command } from 'commander';

export function addSystemCommand(_program: Command): void {}
