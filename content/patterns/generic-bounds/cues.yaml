names: [generic constraint, '<T: Trait>']
words: constrain restrict limit comparable numeric printable any type accept require operator add compare sort works multiple types
errors:
  - all:
      - "(type|type parameter|add|multiply|subtract|divide) `&*[A-Z]`|`&*[A-Z]` doesn't implement|bound `[A-Z]: |consider (further )?restricting type parameter"
      - ^E0(277|369|599|368|609)
    why: A type parameter can do only what its bounds allow
