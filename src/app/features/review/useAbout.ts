import type { Answer, Details, Question } from '../../../engine/transport/requests';
import { useAnswer } from '../../shared/solver/queries';
import { useScenario } from '../../shared/state/workspace';

/** An answer about today's stores, which no better set of new ones can change. */
export function useAbout<Name extends Question>(
  question: Name,
  details: Details<Name> | null,
): Answer<Name> | undefined {
  return useAnswer(question, details, useScenario()).data;
}
