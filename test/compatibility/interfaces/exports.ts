import ts from 'typescript';
import { functionOf, type Interface, type Member, objectOf, type Shape } from './shape';

const { TypeFlags, SymbolFlags } = ts;

/** Turns TypeScript's types into shapes. Each named object type is defined once. */
class ShapeReader {
  readonly definitions: Record<string, Shape> = {};
  private readonly names = new Map<ts.Type, string>();
  private readonly checker: ts.TypeChecker;

  constructor(private readonly program: ts.Program) {
    this.checker = program.getTypeChecker();
  }

  read(type: ts.Type): Shape {
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.TypeParameter)) return {};
    if (type.isUnion()) return this.union(type.types);
    if (type.isLiteral()) return { type: typeof type.value, enum: [type.value] };
    if (type.flags & TypeFlags.BooleanLiteral)
      return { type: 'boolean', enum: [type === this.checker.getTrueType()] };
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection)))
      return { type: this.checker.typeToString(type) };
    if (this.checker.isArrayLikeType(type))
      return { type: 'array', items: this.read(type.getNumberIndexType()!) };
    const [signature] = [...type.getConstructSignatures(), ...type.getCallSignatures()];
    if (signature) return this.signature(signature);
    const name = [type.aliasSymbol?.name, type.symbol?.name].find((text) => text && !text.startsWith('__'));
    if (type.symbol?.flags & SymbolFlags.Interface && this.isBuiltIn(type.symbol)) return { type: name };
    return name ? this.define(name, type) : this.object(type);
  }

  private isBuiltIn({ declarations }: ts.Symbol): boolean {
    return !!declarations?.every((node) => this.program.isSourceFileDefaultLibrary(node.getSourceFile()));
  }

  private define(wanted: string, type: ts.Type): Shape {
    if (!this.names.has(type)) {
      let name = wanted;
      for (let n = 2; name in this.definitions; n++) name = `${wanted}${n}`;
      this.names.set(type, name);
      this.definitions[name] = {};
      this.definitions[name] = this.object(type);
    }
    return { $ref: this.names.get(type) };
  }

  /** Literals of one kind become one list of values. `undefined` counts as null, unless it marks an optional member. */
  private union(types: readonly ts.Type[], absent = TypeFlags.Null | TypeFlags.Undefined): Shape {
    const choices: Shape[] = [];
    for (const type of types.filter(({ flags }) => !(flags & (TypeFlags.Null | TypeFlags.Undefined)))) {
      // An intersection of unions holds pairs that cannot be.
      if (this.checker.isTypeAssignableTo(type, this.checker.getNeverType())) continue;
      const shape = this.read(type);
      const sameKind = shape.enum && choices.find((choice) => choice.enum && choice.type === shape.type);
      if (sameKind) sameKind.enum!.push(...shape.enum!);
      else choices.push(shape);
    }
    const shape = choices.length === 1 ? choices[0] : { oneOf: choices };
    return types.some(({ flags }) => flags & absent) ? { ...shape, nullable: true } : shape;
  }

  private member(name: string, symbol: ts.Symbol, optional: boolean): Member {
    const type = this.checker.getTypeOfSymbol(symbol);
    return [
      name,
      optional && type.isUnion() ? this.union(type.types, TypeFlags.Null) : this.read(type),
      !optional,
    ];
  }

  private object(type: ts.Type): Shape {
    const members = type
      .getProperties()
      .filter((symbol) => !this.isBuiltIn(symbol))
      .map((symbol) => this.member(symbol.name, symbol, !!(symbol.flags & SymbolFlags.Optional)));
    const indexed = type.getStringIndexType();
    return objectOf(indexed ? [...members, ['[key]', this.read(indexed)]] : members);
  }

  private signature(signature: ts.Signature): Shape {
    const parameters = signature.parameters.map((symbol, i) => {
      const optional = this.checker.isOptionalParameter(symbol.valueDeclaration as ts.ParameterDeclaration);
      return this.member(`argument ${i + 1}`, symbol, optional);
    });
    return functionOf(parameters, this.read(signature.getReturnType()));
  }
}

/** A module's types, and the `values` that it has when it runs. */
export function exportsOf(file: string, values: string[]): Interface {
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.Node20,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const reader = new ShapeReader(program);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
  const offers: Interface['offers'] = {};
  for (const alias of exported.sort((a, b) => a.name.localeCompare(b.name, 'en'))) {
    const symbol = alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    if (values.includes(alias.name)) offers[alias.name] = reader.read(checker.getTypeOfSymbol(symbol));
    if (symbol.flags & SymbolFlags.Type)
      offers[`type ${alias.name}`] = reader.read(checker.getDeclaredTypeOfSymbol(symbol));
  }
  return { offers, definitions: reader.definitions };
}
