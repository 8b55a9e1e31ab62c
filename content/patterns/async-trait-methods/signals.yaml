strong:
  phrases: [async_trait, async trait, async fn in trait, async method in trait, async function in trait, E0706,
    trait_variant, cannot be declared async]
  code:
    trait_item: '\basync fn\b'
medium:
  phrases: [async method, rpitit, impl future, dynosaur, trait with async]
  code:
    attribute_item: 'async_trait'
    trait_item: '-> ?(Pin<Box<dyn Future|BoxFuture|impl Future)'
weak:
  phrases: [async, trait, dyn, future, E0038]
