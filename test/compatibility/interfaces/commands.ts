import type { Argument, Command, Option } from 'commander';
import { functionOf, type Interface, type Member, type Shape } from './shape';

function valueOf({ variadic, argChoices, defaultValue }: Argument | Option): Shape {
  return { type: variadic ? 'values' : 'value', enum: argChoices, default: defaultValue };
}

function flagsOf(option: Option): Member[] {
  const shape = option.required || option.optional ? valueOf(option) : { type: 'switch' };
  const flags: Member[] = option.short ? [[option.short, shape]] : [];
  return option.long
    ? [[option.long, shape, option.mandatory && option.defaultValue === undefined], ...flags]
    : flags;
}

function offersOf(command: Command, parent?: string): [string, Shape][] {
  const shape = functionOf([
    ...command.registeredArguments.map((argument, i): Member => [
      `argument ${i + 1}`,
      valueOf(argument),
      argument.required,
    ]),
    ...command.options.flatMap(flagsOf),
  ]);
  return [command.name(), ...command.aliases()].flatMap((name) => {
    const words = parent ? `${parent} ${name}` : name;
    return [[words, shape], ...command.commands.flatMap((child) => offersOf(child, words))];
  });
}

export function commandsOf(program: Command): Interface {
  return { offers: Object.fromEntries(offersOf(program)) };
}
