strong:
  phrases: [higher ranked, higher rank, hrtb, deserializeowned, not general enough, more general than other,
    for any lifetime]
  code:
    higher_ranked_trait_bound: '.'
medium:
  phrases: [any lifetime, for all lifetimes, caller chooses, callee, deserialize de, late bound, caller gets to decide]
  code:
    trait_bounds: 'DeserializeOwned|\bfor ?<'''
weak:
  phrases: [deserialize, serde, lifetime parameter]
