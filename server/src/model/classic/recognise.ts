/** Which classic model this is, judged by its coefficients and never by its names. */
import type { Model } from '../model';
import { recogniseAssignment, type Assignment } from './assignment';
import { recogniseKnapsack, type Knapsack } from './knapsack';
import { recogniseTour, type Tour } from './tour';

export type Classic = Knapsack | Assignment | Tour;

export function recognise(model: Model): Classic | undefined {
  return (
    recogniseKnapsack(model) ?? recogniseAssignment(model) ?? recogniseTour(model, { loopsByCost: true })
  );
}
