export { sweepBlock } from './block';
export { clearUp, edgeTerms, nodeTerms, sweepDown, sweepUp, weightedSum } from './rows';
