import { checkCrossSection } from '../../engine/analysis/check-cross-section';
import type { CrossSection } from '../../engine/analysis/cross-section';
import { InputError, refuseIfAny } from '../../engine/input-error';
import {
  type GirderBridge,
  girderBridgeFromDimensions,
  girderBridgeFromRating,
} from '../../engine/reliability/system/girder-bridge';
import { typicalBridge } from '../../engine/reliability/system/typical-bridge';
import { FILE_LIMITS } from '../../formats/file-limits';
import { readBridgeFile } from '../../formats/read-bridges';
import { readJson } from '../../formats/read-json';
import { Report } from '../../formats/report';
import { openSource } from '../../formats/source';
import { warnOf } from '../calculations/inputs';

export interface BridgeOptions {
  bridges?: string;
  bridge?: string;
  unit?: number;
  crossSection?: string;
  span?: number;
  lanes?: number;
  spacing?: number;
  girders?: number;
  girderBeta?: number;
}

async function readCrossSection(file: string): Promise<CrossSection> {
  const section = (await readJson(
    await openSource(file, FILE_LIMITS.jsonBytes),
    new Report(file),
  )) as CrossSection;
  refuseIfAny(checkCrossSection(section).map((problem) => ({ file, ...problem })));
  return section;
}

async function fromFile(
  file: string,
  { bridge: id, unit = 1 }: BridgeOptions,
  given?: CrossSection,
): Promise<GirderBridge> {
  const read = await readBridgeFile(file);
  warnOf(file, read);
  const [bridge, another] = read.bridges.filter((one) => id === undefined || one.id === id);
  if (another) throw new InputError({ file, message: 'It has several bridges. Name one with --bridge.' });
  if (!bridge) throw new InputError({ file, message: `There is no bridge ${id ?? 'in it'}.` });
  const section = given ?? bridge.crossSection;
  if (section) return girderBridgeFromRating(bridge, unit - 1, section);
  throw new InputError({
    file,
    message: `Bridge ${bridge.id} has no cross-section. Give one with --cross-section.`,
  });
}

/** A rated bridge, a span with a cross-section, or a typical bridge. */
export async function girderBridgeFrom(options: BridgeOptions): Promise<GirderBridge> {
  const { span, lanes = 2, spacing, girders = 5, girderBeta = 3.5 } = options;
  const section =
    options.crossSection === undefined ? undefined : await readCrossSection(options.crossSection);
  if (options.bridges !== undefined) return fromFile(options.bridges, options, section);
  if (span !== undefined && section) return girderBridgeFromDimensions(span, section, lanes);
  if (span !== undefined && spacing !== undefined) {
    return typicalBridge({ span, girderSpacing: spacing, girderCount: girders, lanes }, girderBeta);
  }
  throw new InputError({
    message: 'Give --bridges, or --span with --spacing or --cross-section. Add --help for examples.',
  });
}
