// oxlint loads this by itself, so it is plain JavaScript. `.oxlintrc.json` holds the rules' options.
import { direction } from './direction.mjs';
import { noSiblingCycle } from './sibling-cycles.mjs';

export default {
  meta: { name: 'layers' },
  rules: { direction, 'no-sibling-cycle': noSiblingCycle },
};
