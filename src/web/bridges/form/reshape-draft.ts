import { type BridgeDraft, newSection, newUnit } from './bridge-draft';

/** Carries out a button such as `remove-section 0 2`. Returns the field to go on from. */
export function reshapeDraft({ units }: BridgeDraft, button: string): string | undefined {
  const [action, ...indexes] = button.split(' ');
  const [unit, section] = indexes.map(Number);
  if (action === 'add-unit') return `units.${units.push(newUnit()) - 1}.spans`;
  const sections = units[unit]?.sections;
  if (!sections) return undefined;
  if (action === 'add-section')
    return `units.${unit}.sections.${sections.push(newSection(sections.at(-1))) - 1}.effect`;
  if (action === 'remove-unit') units.splice(unit, 1);
  if (action === 'remove-section' && sections[section]) sections.splice(section, 1);
  return action === 'remove-section' ? `units.${unit}.spans` : 'add-unit';
}
