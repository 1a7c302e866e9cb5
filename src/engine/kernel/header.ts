// The heap starts with these words, which both kernels read. Addresses count 32-bit words.

/** The length of a row: one lane for each tagged place, padded to a multiple of CHUNK. */
export const LANES = 0;
/** How many of the lanes hold a place. */
export const USED_LANES = 1;

// The addresses of copies of the tree's arrays.
export const FIRST_ARC = 2;
export const ARC_HEAD = 3;
export const ARC_LENGTH = 4;
export const BORDER_VERTEX = 5;
export const BORDER_FAR = 6;

/** For each vertex, the address of its row of distances. */
export const ROW_OF = 7;
/** For each vertex, the address that lane 0 of its upward row would have. */
export const UP_ROW_OF = 8;
/** For each vertex, its score as a 64-bit float. */
export const SCORES = 9;

/** For each lane, its signed influence as a 64-bit float. */
export const WEIGHTS = 10;
/** For each lane, -1 if its influence is negative, else 0. */
export const NEGATIVE = 11;
/** Each place's distance in a bound, and room to work it out. */
export const TERMS = 12;
export const SPARE_ROW = 13;

// The addresses of the tables that only the sweep of a block uses.
export const EDGE_FROM = 14;
export const EDGE_TO = 15;
export const EDGE_LENGTH = 16;
/** NODE_WORDS for each node, side by side because they are read together. */
export const NODES = 17;
/** For each node, three 64-bit sums: the positive and the negative weight in reach, and Theorem 2. */
export const NODE_SUMS = 18;
/** For each edge, Theorem 5 as a 64-bit float. */
export const EDGE_SUMS = 19;
/** Room for a row for every vertex. */
export const BLOCK_ROWS = 20;
/** The vertices and the leaves that the last block reached, and their numbers. */
export const LIVE_VERTICES = 21;
export const LIVE_LEAVES = 22;
export const LIVE_VERTEX_COUNT = 23;
export const LIVE_LEAF_COUNT = 24;
/** Halvings of a store's pull for each tick, as a 32-bit float. */
export const DECAY = 25;
/** For each vertex, the negative weight in reach as a 64-bit float. */
export const NEGATIVE_SUMS = 26;

// The block itself: for each lane, a source's position, cap, sign, 32-bit rest and 64-bit weight.
export const BLOCK_EDGE = 32;
export const BLOCK_OFFSET = 48;
export const BLOCK_CAP = 64;
export const BLOCK_NEGATIVE = 80;
export const BLOCK_REST = 96;
export const BLOCK_WEIGHT = 112;
/** The row of every vertex that a block does not reach, so that reading it needs no branch. */
export const DEAD_ROW = 144;
/** For each set of four lanes and each subset of it, the positive and the negative weight. */
export const SUBSET_WEIGHTS = 160;

export const HEADER_WORDS = 416;

// A node's record. Its borders end where the next record's begin.
export const NODE_RIGHT = 0;
export const NODE_EDGE_START = 1;
export const NODE_EDGE_END = 2;
export const NODE_OWNED_START = 3;
export const NODE_OWNED_END = 4;
export const NODE_FIRST_BORDER = 5;
/** No point of the node is farther than this from any one of its borders. */
export const NODE_FAR = 6;
/** Whether the last climb through the node reached any of its own vertices. */
export const NODE_CLIMBED = 7;
export const NODE_WORDS = 8;
export const NODE_SUM_WORDS = 8;

// What the sweep of a block adds up.
export const DISTANCES_ONLY = 0;
export const SCORE_TERMS = 1;
export const COVER_TERMS = 2;
export const MARKET_TERMS = 3;

/** Stands for "no path yet" while distances are computed. No score ever holds it. */
export const FAR = (1 << 30) - 1;
/** Lanes handled in one step: four SIMD vectors, and one cache line. */
export const CHUNK = 16;
