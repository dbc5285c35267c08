import { Environment, FileSystemLoader } from 'nunjucks';
import { bridgePath } from '../../bridges/bridge-path';
import { packagePath } from '../../package-root';
import { describeSigns } from '../../postings/describe-signs';
import { dateFilters, FILTERS } from './filters';
import { fieldId } from './form';
import { labelCells } from './table-cells';
import { tagOf } from './tags';

export function createTemplates(timeZone: string): Environment {
  const templates = new Environment(new FileSystemLoader(packagePath('templates', 'pages')), {
    autoescape: true,
    trimBlocks: true,
    lstripBlocks: true,
  });
  const filters = {
    ...FILTERS,
    ...dateFilters(timeZone),
    bridgePath,
    describeSigns,
    fieldId,
    labelCells,
    tagOf,
  };
  for (const [name, filter] of Object.entries(filters)) templates.addFilter(name, filter);
  return templates;
}
