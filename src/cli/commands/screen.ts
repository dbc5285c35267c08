import type { Command } from 'commander';

export function addScreenCommand(_program: Command): void {}
