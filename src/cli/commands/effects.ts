import type { Command } from 'commander';

export function addEffectsCommand(_program: Command): void {}
