import type { ErrorModel } from "../index-files.ts";
import type { Diagnostic } from "./diagnostics.ts";
import { FEATURE_WEIGHTS, featuresOf } from "./features.ts";

/** From 0 to 1: how alike a diagnostic is to a list of the model's features. */
export type Likeness = (features: number[]) => number;

const length = (weights: number[]): number => Math.hypot(...weights) || 1;

/** Likeness is the cosine of the features, each weighed by its kind and by how few patterns have it. */
export function likenessIn({ examples, features, names, topics }: ErrorModel): (diagnostic: Diagnostic) => Likeness {
  const users = features.map(() => new Set<number>());
  for (const example of examples) for (const feature of example.features) users[feature]?.add(example.pattern);
  const weigh = (feature: string, patterns = 0): number =>
    (FEATURE_WEIGHTS[feature.charAt(0)] ?? 0) * Math.log((topics.length + 1) / (patterns || 1));
  const weights = features.map((feature, id) => weigh(feature, users[id]?.size));
  const weightOf = (id: number): number => weights[id] ?? 0;
  const ids = new Map(features.map((feature, id) => [feature, id]));
  const known = new Set(names);
  return (diagnostic) => {
    const all = [...featuresOf(diagnostic, known)];
    const shared = new Set(all.flatMap((feature) => ids.get(feature) ?? []));
    // A code or a message that no example has is a sign that the catalog does not cover this error.
    const unseen = all.filter((feature) => /^[EMm]/.test(feature) && !ids.has(feature));
    const own = length([...[...shared].map(weightOf), ...unseen.map((feature) => weigh(feature))]);
    // A message alone, as in `--message-format short`, is compared with messages alone.
    const comparable = (id: number): boolean => diagnostic.lines.length > 0 || /^[EMmQ]/.test(features[id] ?? "");
    return (other) => {
      const product = other.reduce((sum, id) => sum + (shared.has(id) ? weightOf(id) ** 2 : 0), 0);
      return product && product / own / length(other.filter(comparable).map(weightOf));
    };
  };
}
