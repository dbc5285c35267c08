import type { Command } from 'commander';

export function addMoveDatabaseCommand(_program: Command): void {}
