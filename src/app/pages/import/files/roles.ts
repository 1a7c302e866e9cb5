import {
  FileQuestionMark,
  Footprints,
  House,
  ListChecks,
  type LucideIcon,
  Map,
  Route,
  Store,
  Users,
  Waypoints,
} from 'lucide-react';
import type { FileRole } from '../../../../importers/build/types';

export const ROLES: Record<FileRole | 'unknown', { label: string; icon: LucideIcon }> = {
  roads: { label: 'Roads', icon: Route },
  nodes: { label: 'Road nodes', icon: Waypoints },
  places: { label: 'Places', icon: Store },
  residents: { label: 'Residents', icon: House },
  checkins: { label: 'Check-ins', icon: Footprints },
  profiles: { label: 'Profiles', icon: Users },
  city: { label: 'A city', icon: Map },
  scenario: { label: 'A scenario', icon: ListChecks },
  unknown: { label: 'Not recognised', icon: FileQuestionMark },
};
