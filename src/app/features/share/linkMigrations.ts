import type { Migration } from '../../../engine/migrations';

/** From version 1 on. A link's scenarios have a version and a chain of their own. */
export const LINK_MIGRATIONS: Migration[] = [];
