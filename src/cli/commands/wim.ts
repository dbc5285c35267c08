import type { Command } from 'commander';

export function addWimCommand(_program: Command): void {}
