import type { Command } from 'commander';

export function addRateCommand(_program: Command): void {}
