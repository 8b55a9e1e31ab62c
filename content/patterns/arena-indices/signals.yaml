strong:
  phrases: [arena, slotmap, generational index, indices instead, indexes instead, ids instead, petgraph,
    entity component system, index instead of reference, adjacency list]
medium:
  phrases: [graph, ecs, slab, cross references, use indices, vecs with indexes, list of keys, list of ids, node id,
    store index, indices into]
  code:
    field_declaration: ': ?(Vec|Option)<(usize|\w*(Id|ID|Index|Idx))>'
    struct_item: '^(pub )?struct \w*(Id|Index|Idx) ?\((pub )?(usize|u32)\)'
weak:
  phrases: [indices, indexes, nodes, edges, ids, tree, linked list, pool, handle]
