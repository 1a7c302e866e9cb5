export const MEASURES = [
  { key: 'nodesOpened', name: 'Areas opened' },
  { key: 'edgesExamined', name: 'Roads examined' },
  { key: 'pointsExamined', name: 'Points scored' },
] as const;
