import type { Command } from 'commander';

export function addSlabCommand(_program: Command): void {}
