names: [cached getter, get accessor]
words: demand needed first getter property cached computed derived memoized defer result accessed
errors:
  - all:
      - ^E0(594|596)
      - behind a `&` reference
      - self\.\w+ = Some\(|get_or_insert
    why: The method has `&self`, and fills in a field on first use
