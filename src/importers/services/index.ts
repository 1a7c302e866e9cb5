export { areaOf, MOST_AREA, squareAround } from './area';
export { OVERPASS_ENDPOINT, OverpassClient } from './overpass';
export { findTowns, PHOTON_ENDPOINT, type Town } from './photon';
