/** Check-ins as a reader found them. Users and venues are indices, so no id goes further. */
export interface Visits {
  /** Every user in the check-ins or the profiles. */
  userCount: number;
  /** Everywhere that was visited. Those outside the city still describe a user's habits. */
  venues: Venue[];
  user: Int32Array;
  venue: Int32Array;
  /** The local hour, 0–23, or -1 where unknown. */
  hour: Int8Array;
  /** 1 on a weekend, 0 on a weekday, -1 where unknown. */
  weekend: Int8Array;
}

export interface Venue {
  /** Its index among the city's places, or -1. */
  place: number;
  /** Empty where unknown. */
  category: string;
  /** NaN where unknown. */
  x: number;
  y: number;
}

/** How a trait is put into words. Without it, a trait starts with its column's name. */
export interface Wording {
  /** `{}` stands for the values, and `{than most}` for how the group compares with all users. */
  template: string;
  /** Follows a number. With '%', numbers from 0 to 1 are shown as percentages. */
  unit?: string;
}

/** One attribute of the profiles, with a value for each user. */
export type ProfileColumn = {
  name: string;
  wording?: Wording;
  /** Most users have none of it, so having none is no trait. */
  rare?: boolean;
} &
  /** NaN is a missing value. */
  (
    | { kind: 'number'; values: Float64Array }
    /** Values index `levels`, which run from low to high where ordered; -1 is a missing value. */
    | { kind: 'ordered' | 'words'; levels: string[]; values: Int32Array }
  );

export interface CustomerOptions {
  /** The most groups that a place's customers form. Default: 4. */
  groups?: number;
  /** Traits for each group. Default: 4. */
  traits?: number;
  /** Default: 'spread'. */
  traitRule?: 'spread' | 'variation';
  /** Default: 'em'. */
  clustering?: 'em' | 'k-means';
  /** Add habits read from the check-ins. They are always used where there are no profiles. */
  habits?: boolean;
  seed?: number;
}

export interface CustomerInput {
  placeCount: number;
  /** Whether the venues' x and y are longitude and latitude. */
  geographic: boolean;
  visits: Visits;
  profiles: ProfileColumn[];
  simulated: boolean;
}

export type Similarity = 'groups' | 'average';

/** Which rule gave a place its influence. */
export type InfluenceSource = 'set' | 'customers' | 'estimate' | 'equal';

/** A place named in a scenario. `index` is its index in the city, or null if the user added it. */
export interface NamedPlace {
  id: string;
  name: string;
  index: number | null;
}

export interface InfluenceRequest {
  /** The influence of every place without a set one, where customers cannot tell them apart. Default: 1. */
  fallback?: number;
  /** The positive and negative places, each with the size that the user set, if any. */
  tagged: (NamedPlace & { influence?: number })[];
  references: NamedPlace[];
  similarity: Similarity;
}
